package jp.kenshin.store.internal.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Puts a finished file in its place, so that a crash leaves the old state or the new. */
public final class Durably {
  private Durably() {}

  public static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  public static void move(Path finished, Path target) throws IOException {
    sync(finished);
    Files.move(finished, target, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel folder = FileChannel.open(target.toAbsolutePath().resolveSibling("."))) {
      folder.force(true);
    } catch (IOException e) {
      // Windows cannot sync a folder, and journals the rename itself.
    }
  }

  public static void write(InputStream content, Path target) throws IOException {
    Path part =
        Files.createDirectories(target.toAbsolutePath().getParent())
            .resolve(target.getFileName() + ".part");
    try {
      Files.copy(content, part, StandardCopyOption.REPLACE_EXISTING);
      move(part, target);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
