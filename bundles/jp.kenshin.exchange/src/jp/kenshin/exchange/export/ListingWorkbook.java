package jp.kenshin.exchange.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.listing.Cell;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Streams rows into a workbook: numbers and dates as such, and all else as text, never a formula.
 */
final class ListingWorkbook {
  private static final int ROWS_IN_MEMORY = 500;

  private final Workbook workbook;
  private final List<String> headers;
  private final Language language;
  private final int[] widths;
  private Worksheet sheet;
  private int sheets;
  private int row;

  ListingWorkbook(OutputStream out, List<String> headers, Language language) {
    this.workbook = Sheets.workbook(out);
    this.headers = headers;
    this.language = language;
    this.widths = headers.stream().mapToInt(Sheets::width).toArray();
    this.sheet = nextSheet();
  }

  void add(List<Cell> cells) {
    try {
      if (row == Worksheet.MAX_ROWS) {
        finishSheet();
        sheet = nextSheet();
      }
      for (int column = 0; column < cells.size(); column++) {
        put(column, cells.get(column));
      }
      if (++row % ROWS_IN_MEMORY == 0) {
        setWidths();
        sheet.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void finish() throws IOException {
    finishSheet();
    workbook.finish();
  }

  private void put(int column, Cell cell) {
    String shown = cell.label().in(language);
    if (shown.isEmpty()) {
      return;
    }
    widths[column] = Math.max(widths[column], Sheets.width(shown));
    String format =
        switch (cell.kind()) {
          case NUMBER -> {
            BigDecimal number = new BigDecimal(cell.plainIn(language));
            sheet.value(row, column, number);
            yield number.scale() > 0 ? "#,##0." + "0".repeat(number.scale()) : "#,##0";
          }
          case DATE -> {
            sheet.value(row, column, LocalDate.parse(cell.plainIn(language)));
            yield Sheets.DATE_FORMAT;
          }
          case TEXT -> {
            sheet.inlineString(row, column, shown);
            yield Sheets.TEXT_FORMAT;
          }
        };
    sheet.style(row, column).format(format).set();
  }

  private Worksheet nextSheet() {
    Worksheet next = workbook.newWorksheet("Sheet" + ++sheets);
    Sheets.head(next, headers);
    row = 1;
    return next;
  }

  private void finishSheet() throws IOException {
    setWidths();
    sheet.setAutoFilter(0, 0, row - 1, headers.size() - 1);
    sheet.finish();
  }

  /** They count as they stand at the first flush, so the first rows decide. */
  private void setWidths() {
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, widths[column]);
    }
  }
}
