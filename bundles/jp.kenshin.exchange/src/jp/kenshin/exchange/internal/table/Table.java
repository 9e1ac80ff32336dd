package jp.kenshin.exchange.internal.table;

import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Problem;

/**
 * One table on its way in.
 *
 * @param titles the text above the header
 * @param firstRow the first row below the header; empty if there is none
 */
public record Table(Header header, String titles, Row firstRow, Batch batch) {
  /** The field's cell in this row, as written. */
  public String text(Row row, Field field) {
    return row.text(header.column(field));
  }

  /** The canonical value of a cell that must be filled. */
  public String required(Row row, Field field) {
    String value = Cells.canonical(field, text(row, field));
    if (value.isEmpty()) {
      field.required().check(Values.NONE);
    }
    return value;
  }

  /** Rejects the row, quoting the cell at fault as the file has it. */
  public void reject(Row row, Refusal refusal) {
    String field = refusal instanceof FieldRefusal known ? known.field() : "";
    int column = header.column(field);
    batch.reject(
        new Problem(
            row.number(), header.title(column).orElse(field), row.text(column), refusal.reason()));
  }
}
