package jp.kenshin.store.internal.invoices;

import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.office.invoices.Hold;
import jp.kenshin.office.invoices.HoldStore;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** The bills that the latest run of each month had to hold. */
record HoldTable(Sql sql) implements HoldStore {
  private static final String COLUMNS =
      "contract_id, bill_month, first_day, last_day, missing_input, reason, held";

  @Override
  public void replace(YearMonth month, Collection<String> contractIds, List<Hold> holds) {
    if (sql.first(
            "SELECT contract_id FROM held_bill WHERE bill_month = ? LIMIT 1", Row::text, month)
        .isPresent()) {
      sql.batch(
          "DELETE FROM held_bill WHERE bill_month = ? AND contract_id = ?",
          contractIds,
          id -> Sql.row(month, id));
    }
    sql.batch(
        "INSERT INTO held_bill (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?)",
        holds,
        hold ->
            Sql.row(
                hold.contractId(),
                hold.billMonth(),
                hold.days().first(),
                hold.days().last(),
                hold.input().name(),
                hold.reason(),
                hold.since()));
  }

  @Override
  public Rows<Hold> of(@Nullable YearMonth month) {
    String order = "bill_month, contract_id, first_day";
    return month == null
        ? sql.rows(COLUMNS, "held_bill", order, HoldTable::read)
        : sql.rows(COLUMNS, "held_bill WHERE bill_month = ?", order, HoldTable::read, month);
  }

  private static Hold read(Row row) throws SQLException {
    return new Hold(
        row.text(),
        row.month(),
        new Days(row.date(), row.date()),
        MissingInput.Input.valueOf(row.text()),
        row.words(),
        row.date());
  }
}
