package jp.kenshin.exchange.internal.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.xlsx.SheetRows;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Problem;

/**
 * Refuses a value that is merged over several records or columns. Only the range's first cell holds
 * it, and the others would pass for "not given": a rate of one area would then apply to all.
 */
final class MergedCells implements RowCheck {
  private final Table table;
  private final SheetRows sheet;
  private final BitSet dataRows = new BitSet();

  /** The rows in which each known column has a value. A sheet names its merged ranges last. */
  private final NavigableMap<Integer, BitSet> filledRows = new TreeMap<>();

  MergedCells(Table table, SheetRows sheet) {
    this.table = table;
    this.sheet = sheet;
    table.header().fields().keySet().forEach(column -> filledRows.put(column, new BitSet()));
  }

  @Override
  public void check(Row row) {
    if (row.number() <= SheetRows.MOST_ROWS) {
      int number = (int) row.number();
      dataRows.set(number);
      filledRows.forEach((column, rows) -> rows.set(number, !row.isBlank(column)));
    }
  }

  @Override
  public void finish() throws IOException {
    sheet.forEachMerged(this::check);
  }

  private void check(SheetRows.Range range) {
    if (!filledRows.containsKey(range.left())
        || !Objects.requireNonNull(filledRows.get(range.left())).get(range.top())) {
      return;
    }
    filledRows
        .subMap(range.left(), true, range.right(), true)
        .forEach(
            (column, filled) -> {
              int row = dataRows.nextSetBit(range.top() + (column == range.left() ? 1 : 0));
              if (row >= 0 && row <= range.bottom() && !filled.get(row)) {
                reject(row, column);
              }
            });
  }

  private void reject(int row, int column) {
    Text cure =
        Text.of(
            "セルが結合されていて、このセルには値がありません。結合を解除し、各セルに入力してください",
            "the cell is merged with another and has no value of its own; unmerge them and fill in each");
    table.batch().reject(new Problem(row, table.header().title(column).orElseThrow(), "", cure));
  }
}
