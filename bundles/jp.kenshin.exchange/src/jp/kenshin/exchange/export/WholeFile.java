package jp.kenshin.exchange.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.regex.Pattern;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Writes a file beside its place and moves it there, so that a failure leaves no half of one. */
final class WholeFile {
  /** Writes the content. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final Pattern PRECIOUS = Pattern.compile("(?is).*\\.(zip|jar|mv\\.db)");

  private WholeFile() {}

  static void write(Path file, Content content) {
    Path target = file.toAbsolutePath();
    Path folder = target.getParent();
    if (folder == null || Files.exists(target) && !Files.isRegularFile(target)) {
      throw Refusal.of(
          "{0} はファイルではありません。ファイル名を指定してください", "{0} is not a file; give a file's name", file);
    }
    if (Files.exists(target) && PRECIOUS.matcher(target.toString()).matches()) {
      // A slip in the name must not cost a backup, or the database itself.
      throw Refusal.of(
          "{0} はすでにあり、表のファイルではないため上書きしません。.csv か .xlsx で終わる名前を指定してください",
          "{0} already exists and is no table, so it is not replaced; give a name that ends in .csv or .xlsx",
          file);
    }
    try {
      Path part = Files.createDirectories(folder).resolve("." + UUID.randomUUID() + ".part");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
          content.writeTo(out);
        }
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException | UncheckedIOException failure) {
      throw new Refusal(
          Text.of(
              "{0} に書き込めません。Excel で開いていれば閉じ、権限と空き容量を確認してください",
              "{0} cannot be written; close it if Excel has it open, and check the permissions and free space",
              file),
          failure);
    }
  }
}
