package jp.kenshin.exchange.export;

import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The look that the product's workbooks share. */
final class Sheets {
  static final String TEXT_FORMAT = "@";
  static final String DATE_FORMAT = "yyyy/mm/dd";

  private static final int NARROWEST = 11;
  private static final int WIDEST = 70;

  private Sheets() {}

  static Workbook workbook(OutputStream out) {
    Workbook workbook = new Workbook(out, "Kenshin", "1.0");
    workbook.setGlobalDefaultFont("Yu Gothic", 11);
    return workbook;
  }

  /** Writes a first row that stays in view. */
  static void head(Worksheet sheet, List<String> headers) {
    for (int column = 0; column < headers.size(); column++) {
      sheet.inlineString(0, column, headers.get(column));
      sheet.style(0, column).bold().fillColor("DDE6F0").format(TEXT_FORMAT).set();
    }
    sheet.freezePane(0, 1);
  }

  /** The width of a column that shows this text, in which a full-width character counts twice. */
  static int width(String text) {
    return Math.max(
        NARROWEST, Math.min(WIDEST, text.chars().map(c -> c < 0x2000 ? 1 : 2).sum() + 3));
  }
}
