package jp.kenshin.exchange.internal.table;

import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;

/** The rows that people put among data and that are none: totals and notes. */
final class Remarks {
  private static final Pattern TOTAL =
      Pattern.compile(
          "[【\\[(<]?(総?合計|総計|小計|計|(grand|sub)?totals?|sum)[】\\])>:]?(\\(?[\\d,]+(件|rows)?\\)?)?");
  private static final String TOTAL_INITIALS = "総合小計gstGSTｇｓｔＧＳＴ【[(<（";
  private static final String FIGURE_INITIALS = " -+.¥￥\\▲△－−";
  private static final Pattern NOTE = Pattern.compile("(?s)[#※＊*].*|注[)）:：].*|以\\s*上");

  private Remarks() {}

  /** A word for "total" with nothing but figures beside it, unless it is a sound row's remark. */
  static boolean isTotal(Row row, Header header) {
    int word = -1;
    for (int column = 0; column < row.size(); column++) {
      char initial = row.initial(column);
      if (!Character.isDigit(initial) && FIGURE_INITIALS.indexOf(initial) < 0) {
        if (TOTAL_INITIALS.indexOf(initial) < 0
            || !TOTAL.matcher(Words.key(row.text(column))).matches()) {
          return false;
        }
        word = column;
      }
    }
    return word >= 0 && (header.isRequired(word) || !header.isFilledBy(row));
  }

  /** A comment or footnote, alone in its row. */
  static boolean isNote(Row row) {
    int only = -1;
    for (int column = 0; column < row.size(); column++) {
      if (!row.isBlank(column)) {
        if (only >= 0) {
          return false;
        }
        only = column;
      }
    }
    return NOTE.matcher(Words.trim(row.text(only))).matches();
  }
}
