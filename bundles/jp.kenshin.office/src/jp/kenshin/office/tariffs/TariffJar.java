package jp.kenshin.office.tariffs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/**
 * A tariff bundle's file, read once and not yet run. What is approved, tried and installed is this
 * one copy, whatever happens to the file meanwhile.
 */
public final class TariffJar {
  private static final long LARGEST = 64L << 20;
  private static final String PROVIDES_A_SET =
      "(?s).*<provide\\s+interface=.jp\\.kenshin\\.kernel\\.tariff\\.TariffSet.\\s*/?>.*";

  private final Path file;
  private final byte[] content;
  private final Attributes headers;
  private final List<String> classes;

  private TariffJar(Path file, byte[] content, Attributes headers, List<String> classes) {
    this.file = file;
    this.content = content;
    this.headers = headers;
    this.classes = List.copyOf(classes);
  }

  /** Refuses a file that is not an OSGi bundle with a tariff set's component in it. */
  public static TariffJar read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw Refusal.of("ファイル {0} がありません", "There is no file {0}", file);
    }
    try {
      if (Files.size(file) > LARGEST) {
        throw notATariff(file, Text.of("64 MB を超えています", "it is larger than 64 MB"));
      }
      return unpack(file, Files.readAllBytes(file));
    } catch (IOException | IllegalArgumentException e) {
      throw notATariff(file, Text.of("jar として読めません（{0}）", "it cannot be read as a jar ({0})", e));
    }
  }

  private static TariffJar unpack(Path file, byte[] content) throws IOException {
    Attributes headers = new Attributes();
    List<String> classes = new ArrayList<>();
    boolean provides = false;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName();
        if (name.equalsIgnoreCase("META-INF/MANIFEST.MF")) {
          headers = new Manifest(zip).getMainAttributes();
        } else if (name.endsWith(".xml")) {
          provides |=
              new String(zip.readNBytes(1 << 20), StandardCharsets.UTF_8).matches(PROVIDES_A_SET);
        } else if (name.endsWith(".class") && !name.contains("-")) {
          classes.add(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
        }
      }
    }
    if (headers.getValue("Bundle-SymbolicName") == null) {
      throw notATariff(
          file,
          Text.of(
              "Bundle-SymbolicName を持つ jar ではありません", "it is not a jar with a Bundle-SymbolicName"));
    }
    if (!provides || headers.getValue("Service-Component") == null) {
      throw notATariff(
          file,
          Text.of(
              "TariffSet を提供するコンポーネント（Service-Component）がありません",
              "no Service-Component in it provides a TariffSet"));
    }
    return new TariffJar(file, content, headers, classes);
  }

  private static Refusal notATariff(Path file, Text why) {
    return Refusal.of("{0} は料金バンドルではありません: {1}", "{0} is not a tariff bundle: {1}", file, why);
  }

  public Path file() {
    return file;
  }

  public String symbolicName() {
    return header("Bundle-SymbolicName", "").split(";")[0].strip();
  }

  public String version() {
    return header("Bundle-Version", "0.0.0");
  }

  /** The names of the classes in it. */
  public List<String> classes() {
    return classes;
  }

  public InputStream open() {
    return new ByteArrayInputStream(content);
  }

  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  public boolean isCopyOf(Path other) {
    try {
      return Files.size(other) == content.length
          && Arrays.equals(content, Files.readAllBytes(other));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private String header(String name, String otherwise) {
    String value = headers.getValue(name);
    return value == null ? otherwise : value.strip();
  }
}
