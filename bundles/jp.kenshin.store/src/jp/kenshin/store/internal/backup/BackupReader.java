package jp.kenshin.store.internal.backup;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.BackupContents;
import jp.kenshin.office.core.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** A backup whose checksum is right. Nothing in it is run as SQL or used as a path unchecked. */
public final class BackupReader {
  private static final Text TASK = Text.of("復元中", "Restoring");
  private static final String ROWS = "rows.";

  private final Path file;
  private final BackupContents contents;

  private BackupReader(Path file, BackupContents contents) {
    this.file = file;
    this.contents = contents;
  }

  public static BackupReader open(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw Refusal.of(
          "バックアップ {0} を読めません。パスと権限を確かめてください",
          "The backup {0} cannot be read; check its path and permissions", file);
    }
    try (RandomAccessFile raw = new RandomAccessFile(file.toFile(), "r")) {
      String sum = Layout.sumOf(raw);
      byte[] written = new byte[Layout.SUM_LENGTH];
      raw.readFully(written);
      if (!sum.equals(new String(written, StandardCharsets.ISO_8859_1))) {
        throw damaged(file, null);
      }
      return new BackupReader(file, describe(file, sum));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw damaged(file, e);
    }
  }

  public BackupContents contents() {
    return contents;
  }

  /**
   * Fills empty tables of the backup's format, and counts what arrived.
   *
   * @param onBatch called between batches of rows
   */
  public void load(Connection connection, List<String> tables, Progress progress, Runnable onBatch)
      throws SQLException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (!Set.copyOf(tables).equals(contents.rows().keySet())) {
        throw new IllegalArgumentException("other tables");
      }
      for (String table : tables) {
        Runnable step =
            () -> {
              onBatch.run();
              progress.step(TASK, tables.indexOf(table), tables.size());
            };
        step.run();
        try (BufferedReader in =
            new BufferedReader(
                new InputStreamReader(entry(zip, Layout.entryOf(table)), StandardCharsets.UTF_8),
                1 << 16)) {
          if (!Long.valueOf(new TableText(connection, table).read(in, step))
              .equals(contents.rows().get(table))) {
            throw new IllegalArgumentException("another number of rows in " + table);
          }
        }
      }
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw new Refusal(
          Text.of(
              "バックアップ {0} の内容がデータ形式 {1} と合いません（{2}）。別のバックアップを使ってください",
              "What the backup {0} holds does not fit the data format {1} ({2}); use another backup",
              file,
              contents.format(),
              String.valueOf(e.getMessage())),
          e);
    }
  }

  /**
   * Adds the files that a data folder lacks. A tariff set that it has its own word on is left so.
   */
  public void unpackFiles(Path folder) throws IOException {
    List<String> lacking =
        contents.files().stream().filter(name -> !isDecided(folder, name)).toList();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (String name : lacking) {
        try (InputStream in = entry(zip, Layout.FILES + name)) {
          Durably.write(in, folder.resolve(name));
        }
      }
    }
  }

  private static boolean isDecided(Path folder, String name) {
    return Files.exists(folder.resolve(name))
        || Files.exists(folder.resolve(name.replaceAll("\\.removed$", ".jar")));
  }

  private static BackupContents describe(Path file, String sum) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream in = entry(zip, Layout.MANIFEST)) {
      Properties manifest = new Properties();
      manifest.load(in);
      SortedMap<String, Long> rows = new TreeMap<>();
      for (String key : manifest.stringPropertyNames()) {
        if (key.startsWith(ROWS)) {
          rows.put(key.substring(ROWS.length()), Long.valueOf(manifest.getProperty(key)));
        }
      }
      List<String> files =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.startsWith(Layout.FILES))
              .map(name -> name.substring(Layout.FILES.length()))
              .toList();
      int format = Integer.parseInt(manifest.getProperty("format"));
      if (format < 1 || !files.stream().allMatch(Layout.CARRIED.asMatchPredicate())) {
        throw damaged(file, null);
      }
      return new BackupContents(
          format, Instant.parse(manifest.getProperty("made", "")), rows, files, sum);
    }
  }

  private static InputStream entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new NoSuchFileException(name);
    }
    return zip.getInputStream(entry);
  }

  private static Refusal damaged(Path file, @Nullable Throwable cause) {
    return new Refusal(
        Text.of(
            "{0} は壊れているか、Kenshin のバックアップではありません（チェックサムまたは構成が合いません）。別のコピーを使ってください",
            "{0} is damaged or is not a Kenshin backup: its checksum or layout is wrong. Use another copy",
            file),
        cause);
  }
}
