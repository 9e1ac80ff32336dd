package jp.kenshin.store.internal.backup;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.BackupContents;
import jp.kenshin.office.core.Progress;

/**
 * Writes a backup from a connection that sees one moment.
 *
 * @param folder the data folder
 */
public record BackupWriter(
    Connection connection, int format, List<String> tables, Path folder, Progress progress) {
  private static final Text TASK = Text.of("バックアップ中", "Backing up");

  /** The file appears only once it is whole, and only its owner can read it. */
  public BackupContents write(Path target) throws SQLException {
    Path file = target.toAbsolutePath();
    if (Files.exists(file)) {
      throw Refusal.of("{0} はすでにあります。別の名前を指定してください", "{0} exists already; give another name", file);
    }
    try {
      Path parent = Objects.requireNonNull(file.getParent());
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Path part = Files.createTempFile(parent, "backup-", ".part");
      try {
        BackupContents contents = fill(part);
        Durably.move(part, file);
        return contents;
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "バックアップ {0} を書き込めません。フォルダーの権限と空き容量を確かめてください（{1}）",
              "The backup {0} cannot be written; check the folder's permissions and the free disk space ({1})",
              file,
              String.valueOf(e.getMessage())),
          e);
    }
  }

  private BackupContents fill(Path part) throws IOException, SQLException {
    Instant made = Instant.now();
    SortedMap<String, Long> rows = new TreeMap<>();
    List<String> files = carriedFiles();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(part), 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.setComment(Layout.COMMENT + "0".repeat(Layout.SUM_LENGTH));
      Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
      for (String table : tables) {
        Runnable report = () -> progress.step(TASK, rows.size(), tables.size());
        report.run();
        zip.putNextEntry(new ZipEntry(Layout.entryOf(table)));
        rows.put(table, new TableText(connection, table).write(out, report));
        out.flush();
      }
      for (String name : files) {
        zip.putNextEntry(new ZipEntry(Layout.FILES + name));
        Files.copy(folder.resolve(name), zip);
      }
      zip.putNextEntry(new ZipEntry(Layout.MANIFEST));
      out.append("format=" + format + "\nmade=" + made + "\n");
      for (Map.Entry<String, Long> table : rows.entrySet()) {
        out.append("rows." + table.getKey() + "=" + table.getValue() + "\n");
      }
      out.flush();
    }
    try (RandomAccessFile file = new RandomAccessFile(part.toFile(), "rw")) {
      String sum = Layout.sumOf(file);
      file.writeBytes(sum);
      return new BackupContents(format, made, rows, files, sum);
    }
  }

  private List<String> carriedFiles() throws IOException {
    List<String> names = new ArrayList<>();
    for (String within : List.of("", "tariffs/installed/", "tariffs/retired/")) {
      if (Files.isDirectory(folder.resolve(within))) {
        try (Stream<Path> files = Files.list(folder.resolve(within))) {
          files
              .map(file -> within + file.getFileName())
              .filter(Layout.CARRIED.asMatchPredicate())
              .sorted()
              .forEach(names::add);
        }
      }
    }
    return names;
  }
}
