package jp.kenshin.launcher.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * One process's Equinox configuration area. Since it is never used twice, an upgraded product
 * cannot run a stale cached bundle, and processes cannot disturb each other.
 */
final class ScratchArea implements AutoCloseable {
  private static final String PREFIX = "kenshin-osgi-";
  private static final String LOCK = "in-use";

  private final Path folder;
  private final FileChannel lock;

  private ScratchArea(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes a private area in {@code parent}, and clears away those that killed processes left. */
  static ScratchArea create(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, PREFIX);
    // The lock gets its name only once it is held, so no sweep takes a new area for a dead one.
    Path unnamed = Files.createFile(folder.resolve("starting"));
    FileChannel lock = FileChannel.open(unnamed, StandardOpenOption.WRITE);
    lock.lock();
    Files.move(unnamed, folder.resolve(LOCK));
    ScratchArea area = new ScratchArea(folder, lock);
    area.sweep(parent);
    return area;
  }

  Path folder() {
    return folder;
  }

  /** Whether a file is this user's, and so not planted by another in a shared folder. */
  boolean hasSameOwnerAs(Path other) {
    try {
      return Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(folder));
    } catch (IOException absent) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
    delete(folder);
  }

  private void sweep(Path parent) throws IOException {
    try (DirectoryStream<Path> areas = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path area : areas) {
        if (!area.equals(folder) && hasSameOwnerAs(area) && abandoned(area)) {
          delete(area);
        }
      }
    }
  }

  private static boolean abandoned(Path area) {
    try (FileChannel channel = FileChannel.open(area.resolve(LOCK), StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException startingOrInUse) {
      return false;
    }
  }

  static void delete(Path area) {
    try (Stream<Path> files = Files.walk(area)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Another process is sweeping the same area; litter must not fail a command.
    }
  }
}
