package jp.kenshin.exchange.internal.table;

import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.source.Excerpts;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Problem;

/**
 * Watches for figures such as 1.234 and 1,234, which mean the opposite in much of Europe, until
 * another figure, such as 0.25, shows that the file's point is a decimal one.
 */
final class DecimalMarks implements RowCheck {
  private static final Pattern EITHER = Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}\\D*");
  private static final Pattern DECIMAL = Pattern.compile("[^.]*\\d\\.\\d+\\D*");

  private record Figure(long row, String text) {}

  private final Table table;
  private final int[] columns;
  private final SortedMap<Integer, Figure> doubtful = new TreeMap<>();
  private final BitSet hasHundreds = new BitSet();
  private boolean isSettled;

  DecimalMarks(Table table) {
    this.table = table;
    columns =
        table.header().fields().entrySet().stream()
            .filter(
                c ->
                    c.getValue().type() == FieldType.DECIMAL
                        || c.getValue().type() == FieldType.INTEGER)
            .mapToInt(Map.Entry::getKey)
            .toArray();
  }

  @Override
  public void check(Row row) {
    for (int at = 0; at < columns.length && !isSettled; at++) {
      int column = columns[at];
      long whole = row.scaled(column, 0);
      if (whole >= 100 && whole < 1000) {
        hasHundreds.set(column);
      } else if (whole == Row.NOT_PLAIN && !row.isStoredNumber(column) && !row.isBlank(column)) {
        String text = Words.narrow(row.text(column));
        if (EITHER.matcher(text).matches()) {
          doubtful.putIfAbsent(column, new Figure(row.number(), text));
        } else {
          isSettled = DECIMAL.matcher(text).matches();
        }
      }
    }
  }

  @Override
  public void finish() {
    if (isSettled || doubtful.isEmpty()) {
      return;
    }
    doubtful.forEach(
        (column, figure) -> {
          if (hasHundreds.get(column) && figure.text().contains(".")) {
            reject(column, figure);
          }
        });
    Figure first = doubtful.values().iterator().next();
    table
        .batch()
        .warn(
            first.row(),
            Text.of(
                "「{0}」などは「.」を小数点、「,」を桁区切りとして読みました。欧州式の表記なら、直してから取り込み直してください",
                "in figures such as {0}, a point is read as decimal and a comma as thousands; if the file means the opposite, mend it and import it again",
                Excerpts.of(first.text())));
  }

  /** Beside whole figures such as 987, 1.024 is far more likely a thousand than one. */
  private void reject(int column, Figure figure) {
    Text cure =
        Text.of(
            "「.」が小数点か桁区切りか判別できません。桁区切りなら外し（1024）、小数点ならどれか 1 つの末尾に 0 を足してください（1.0240）",
            "its point could mark decimals or thousands; write thousands without it (1024), or end one decimal with a 0 (1.0240)");
    table
        .batch()
        .reject(
            new Problem(
                figure.row(), table.header().title(column).orElseThrow(), figure.text(), cure));
  }
}
