package jp.kenshin.exchange.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Words;

/** Writes CSV a cell at a time, so that no text can run as a formula in a spreadsheet. */
public final class CsvRows {
  private static final Pattern LOSES_DIGITS =
      Pattern.compile("0\\d+|\\d{12,}|\\d+([-/E]\\d+){1,2}");

  private final Appendable out;
  private final boolean isForExcel;
  private final StringBuilder row = new StringBuilder();
  private int cells;

  private CsvRows(Appendable out, boolean isForExcel) {
    this.out = out;
    this.isForExcel = isForExcel;
  }

  /** For scripts: LF line ends and no byte-order mark. */
  public static CsvRows plain(Appendable out) {
    return new CsvRows(out, false);
  }

  /**
   * For a double click in Japanese Excel, which takes a file for UTF-8 only if it has a byte-order
   * mark. The caller encodes as UTF-8.
   */
  public static CsvRows forExcel(Appendable out) {
    CsvRows rows = new CsvRows(out, true);
    rows.row.append('\uFEFF');
    return rows;
  }

  /** Words. An apostrophe goes before a leading =, +, - or @; an import takes it off again. */
  public CsvRows text(String text) {
    return value(!text.isEmpty() && Words.startsFormula(text.charAt(0)) ? "'" + text : text);
  }

  /** An identifier. For Excel, one that would turn into a number or date is written ="0012". */
  public CsvRows code(String code) {
    return isForExcel && LOSES_DIGITS.matcher(code).matches()
        ? value("=\"" + code + '"')
        : text(code);
  }

  /** A number or date that the product formatted itself; a negative number stays a number. */
  public CsvRows value(String value) {
    if (cells++ > 0) {
      row.append(',');
    }
    if (value.chars().anyMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r')) {
      row.append('"').append(value.replace("\"", "\"\"")).append('"');
    } else {
      row.append(value);
    }
    return this;
  }

  public void endRow() {
    try {
      out.append(row.append(isForExcel ? "\r\n" : "\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    row.setLength(0);
    cells = 0;
  }
}
