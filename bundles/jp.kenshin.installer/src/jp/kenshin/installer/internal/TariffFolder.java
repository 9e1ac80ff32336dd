package jp.kenshin.installer.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.tariffs.TariffJar;

/**
 * The data folder's {@code tariffs/}, which alone says what is installed.
 *
 * <pre>
 * ANY.jar                 dropped, and not installed yet
 * installed/SET.jar       in service, in place of a shipped bundle if there is one
 * installed/SET.removed   out of service, whatever else is there; it holds the last version
 * retired/                the bundles that were replaced or removed
 * </pre>
 *
 * One rename decides each change, so a crash leaves either the old state or the new.
 */
final class TariffFolder {
  /** A file as it is now. It is another value once the file has been replaced or added to. */
  record Seen(Path path, long size, String identity) {
    String stem() {
      String name = path.getFileName().toString();
      return name.substring(0, name.lastIndexOf('.'));
    }
  }

  private final Path root;
  private final Path installed;

  TariffFolder(Path dataFolder) {
    root = dataFolder.toAbsolutePath().resolve("tariffs");
    installed = root.resolve("installed");
  }

  /** Makes the folder, so that there is somewhere to drop a jar. */
  void create() {
    try {
      Files.createDirectories(root);
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  List<Seen> dropped() {
    return list(root, ".jar");
  }

  List<Seen> installed() {
    return list(installed, ".jar");
  }

  /** The removed sets, each with the version that it had. */
  Map<String, String> removed() {
    Map<String, String> versions = new TreeMap<>();
    for (Seen mark : list(installed, ".removed")) {
      try {
        versions.put(mark.stem(), Files.readString(mark.path()).strip());
      } catch (IOException e) {
        throw unusable(e);
      }
    }
    return versions;
  }

  void install(String set, TariffJar jar) {
    try (InputStream content = jar.open()) {
      keepRetired(set);
      replace(jar(set), content);
      Files.deleteIfExists(mark(set));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Lets the bundle that came with the product serve again. */
  void revertToShipped(String set) {
    try {
      keepRetired(set);
      Files.deleteIfExists(jar(set));
      Files.deleteIfExists(mark(set));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  void remove(String set, String version) {
    try {
      keepRetired(set);
      replace(
          mark(set), new ByteArrayInputStream((version + "\n").getBytes(StandardCharsets.UTF_8)));
      Files.deleteIfExists(jar(set));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Deletes the dropped copies of a jar that is now in service. */
  void clearDropped(TariffJar jar) {
    for (Seen file : dropped()) {
      try {
        if (jar.isCopyOf(file.path())) {
          Files.deleteIfExists(file.path());
        }
      } catch (IOException e) {
        throw unusable(e);
      }
    }
  }

  private Path jar(String set) {
    return installed.resolve(set + ".jar");
  }

  private Path mark(String set) {
    return installed.resolve(set + ".removed");
  }

  private void keepRetired(String set) throws IOException {
    if (Files.exists(jar(set))) {
      Path retired = Files.createDirectories(root.resolve("retired"));
      int number = 1;
      while (Files.exists(retired.resolve(set + "-" + number + ".jar"))) {
        number++;
      }
      Files.copy(jar(set), retired.resolve(set + "-" + number + ".jar"));
    }
  }

  private void replace(Path file, InputStream content) throws IOException {
    Path part = Files.createDirectories(installed).resolve(UUID.randomUUID() + ".part");
    try {
      try (FileChannel channel =
          FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.transferTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private List<Seen> list(Path folder, String ending) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    List<Seen> files = new ArrayList<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.sorted().toList()) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(ending) && !name.startsWith(".")) {
          see(file).ifPresent(files::add);
        }
      }
    } catch (IOException e) {
      throw unusable(e);
    }
    return files;
  }

  private static Optional<Seen> see(Path file) throws IOException {
    try {
      BasicFileAttributes is = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(new Seen(file, is.size(), is.fileKey() + "@" + is.lastModifiedTime()));
    } catch (NoSuchFileException takenByAnotherProcess) {
      return Optional.empty();
    }
  }

  private Refusal unusable(IOException e) {
    return new Refusal(
        Text.of(
            "フォルダー {0} を読み書きできません。権限と空き容量を確かめてください（{1}）",
            "The folder {0} cannot be read or written; check its permissions and the free space ({1})",
            root,
            e),
        e);
  }
}
