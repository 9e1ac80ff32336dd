package jp.kenshin.exchange.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.rows.RowSource;
import jp.kenshin.exchange.internal.source.FileFault;
import jp.kenshin.exchange.internal.xlsx.SheetRows;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The rows below a header, of which those that are data go to the table's taker. */
final class Body {
  private final Table table;
  private final RowTaker taker;
  private final List<RowCheck> checks = new ArrayList<>();
  private boolean hasData;

  Body(Table table, TableKind kind, RowSource rows) {
    this.table = table;
    taker = kind.begin(table);
    checks.add(new RowShape(table, rows.isDelimited(), kind.allowsShortRows()));
    if (rows.mayBeContinental()) {
      checks.add(new DecimalMarks(table));
    }
    if (rows instanceof SheetRows sheet) {
      checks.add(new MergedCells(table, sheet));
    }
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
    try {
      for (RowCheck check : checks) {
        check.check(row);
      }
      taker.take(row);
    } catch (Refusal refusal) {
      if (!FileFault.isOfTheFile(refusal)) {
        throw refusal;
      }
      table.reject(row, refusal);
    }
  }

  void finish() throws IOException {
    for (RowCheck check : checks) {
      check.finish();
    }
    taker.finish();
    if (!hasData) {
      table.batch().warn(0, Text.of("見出しだけで、データの行がありません", "it has a header but no rows of data"));
    }
  }
}
