package jp.kenshin.exchange.export;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Listing;

/** Saves any listing as a file that Japanese Excel opens as it is. */
public final class Exports {
  private static final int ROWS_BETWEEN_REPORTS = 2000;

  private Exports() {}

  /**
   * Writes a workbook if the name ends in .xlsx, and otherwise CSV, with the headers and words of
   * the language. A file that was there is replaced only when the new one is complete.
   *
   * @return the number of rows
   */
  public static long save(Listing<?> listing, Path file, Language language, Progress progress) {
    AtomicLong rows = new AtomicLong();
    Text task = Text.of("書き出し中", "Exporting");
    Consumer<Consumer<List<Cell>>> source =
        writer ->
            listing.forEachRow(
                cells -> {
                  writer.accept(cells);
                  if (rows.incrementAndGet() % ROWS_BETWEEN_REPORTS == 0) {
                    progress.step(task, rows.get(), 0);
                  }
                });
    // English gets the names that scripts and imports know; a short label could name another field.
    List<String> headers =
        listing.columns().stream()
            .map(column -> language == Language.JA ? column.label().in(language) : column.key())
            .toList();
    WholeFile.write(
        file,
        out -> {
          if (isWorkbook(file)) {
            ListingWorkbook workbook = new ListingWorkbook(out, headers, language);
            source.accept(workbook::add);
            workbook.finish();
          } else {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            CsvRows csv = CsvRows.forExcel(text);
            headers.forEach(csv::text);
            csv.endRow();
            source.accept(cells -> write(csv, cells, language));
            text.flush();
          }
        });
    return rows.get();
  }

  static boolean isWorkbook(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private static void write(CsvRows csv, List<Cell> cells, Language language) {
    for (Cell cell : cells) {
      if (cell.kind() == Cell.Kind.TEXT) {
        csv.code(cell.label().in(language));
      } else {
        csv.value(cell.plainIn(language));
      }
    }
    csv.endRow();
  }
}
