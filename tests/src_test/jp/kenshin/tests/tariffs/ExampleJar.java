package jp.kenshin.tests.tariffs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The example tariff set's built jar, to be altered into its next version or a faulty one. */
final class ExampleJar {
  static final Path BUILT = Path.of(System.getProperty("kenshin.example"));
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private ExampleJar() {}

  static ExampleJar version(String version) throws IOException {
    ExampleJar jar = new ExampleJar();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(BUILT))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        jar.entries.put(entry.getName(), zip.readAllBytes());
      }
    }
    return jar.header("Bundle-Version", version);
  }

  ExampleJar header(String name, String value) throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(entries.get(MANIFEST)));
    manifest.getMainAttributes().putValue(name, value);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    manifest.write(out);
    entries.put(MANIFEST, out.toByteArray());
    return this;
  }

  /** Replaces text in the entries with this ending. In a class, both must be of one length. */
  ExampleJar replace(String ending, String old, String next) {
    entries.replaceAll(
        (name, bytes) ->
            name.endsWith(ending)
                ? new String(bytes, StandardCharsets.ISO_8859_1)
                    .replace(old, next)
                    .getBytes(StandardCharsets.ISO_8859_1)
                : bytes);
    return this;
  }

  /** The standard plan's first 200 kWh, which cost 28.00 yen as built. */
  ExampleJar firstTierAt(String price) {
    return replace(".class", "28.00", price);
  }

  Path saveAs(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }
}
