package jp.kenshin.exchange.internal.table;

import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.source.FileFault;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The rows below a header, of which those that are data go to the table's taker. */
final class Body {
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int ROWS_SAMPLED = 1000;

  private final Table table;
  private final RowTaker taker;
  private final RowShape shape;
  private boolean hasData;
  private boolean watchesFigures;

  Body(Table table, RowTaker taker, RowShape shape, boolean mayBeContinental) {
    this.watchesFigures = mayBeContinental;
    this.table = table;
    this.taker = taker;
    this.shape = shape;
  }

  void take(Row row) {
    if (row.isBlank() || table.header().isRepeatedBy(row)) {
      return;
    }
    if (Remarks.isNote(row) || Remarks.isTotal(row, table.header())) {
      table.batch().warn(row.number(), Text.of("合計・注記の行は読み飛ばしました", "skipped as a total or a note"));
      return;
    }
    hasData = true;
    if (watchesFigures) {
      watchesFigures = !warnsOfFigure(row) && row.number() < ROWS_SAMPLED;
    }
    try {
      shape.check(row);
      taker.take(row);
    } catch (Refusal refusal) {
      if (!FileFault.isOfTheFile(refusal)) {
        throw refusal;
      }
      table.reject(row, refusal);
    }
  }

  void finish() {
    shape.finish();
    taker.finish();
    if (!hasData) {
      table.batch().warn(0, Text.of("見出しだけで、データの行がありません", "it has a header but no rows of data"));
    }
  }

  private boolean warnsOfFigure(Row row) {
    for (int column : table.header().fields().keySet()) {
      String text = Words.trim(row.text(column));
      if (THOUSANDS_OR_DECIMALS.matcher(text).matches()) {
        table
            .batch()
            .warn(
                row.number(),
                Text.of(
                    "「{0}」などは「.」を小数点、「,」を桁区切りとして読みました。欧州式の表記なら、直してから取り込み直してください",
                    "in figures such as {0}, a point is read as decimal and a comma as thousands; if the file means the opposite, mend it and import it again",
                    text));
        return true;
      }
    }
    return false;
  }
}
