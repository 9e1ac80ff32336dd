package jp.kenshin.exchange.imports;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jp.kenshin.exchange.export.CsvRows;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Columns;
import org.eclipse.jdt.annotation.Nullable;

/** Gathers an import's faults: the first in memory, and all in a file once they fill a screen. */
final class ErrorList implements AutoCloseable {
  static final Columns<RowError> COLUMNS =
      Columns.of(RowError.class)
          .text("file", "ファイル", "File", RowError::source)
          .number("row", "行", "Row", RowError::row)
          .text("column", "列", "Column", RowError::column)
          .text("value", "値", "Value", RowError::value)
          .words("cure", "誤りと直し方", "Fault and cure", RowError::cure);

  private static final int KEPT = 1000;

  private final Path folder;
  private final List<RowError> kept = new ArrayList<>();
  private long count;
  private @Nullable Path file;
  private Writer out = Writer.nullWriter();
  private CsvRows csv = CsvRows.plain(out);

  ErrorList(Path folder) {
    this.folder = folder;
  }

  void add(RowError error) {
    if (++count <= KEPT) {
      kept.add(error);
    }
    try {
      if (count == BadFiles.SCREENFUL + 1) {
        begin();
      } else if (file != null) {
        write(error);
      }
    } catch (IOException | UncheckedIOException unwritable) {
      file = null; // The refusal says so, and still shows its screenful.
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The office finds some faults a chunk of rows later than the reader, hence the sorting. */
  BadFiles refusal(List<Text> warnings) {
    close();
    List<String> sources = kept.stream().map(RowError::source).distinct().toList();
    kept.sort(
        Comparator.comparingInt((RowError e) -> sources.indexOf(e.source()))
            .thenComparingLong(RowError::row));
    return new BadFiles(List.copyOf(kept), count, file, warnings);
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException unwritable) {
      file = null;
    }
  }

  private void begin() throws IOException {
    Path list = Files.createTempFile(Files.createDirectories(folder), "errors-", ".csv");
    out =
        new BufferedWriter(
            new OutputStreamWriter(Files.newOutputStream(list), StandardCharsets.UTF_8));
    csv = CsvRows.forExcel(out);
    csv.text("file")
        .text("row")
        .text("column")
        .text("value")
        .text("cure_ja")
        .text("cure_en")
        .endRow();
    kept.forEach(this::write);
    file = list;
  }

  private void write(RowError error) {
    csv.text(error.source())
        .value(Long.toString(error.row()))
        .text(error.column())
        .code(error.value());
    csv.text(error.cure().in(Language.JA)).text(error.cure().in(Language.EN)).endRow();
  }
}
