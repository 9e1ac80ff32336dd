package jp.kenshin.store.internal.contracts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.office.billing.MonthStore;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** Where a bill month stands, asked of contracts, readings and invoices together. */
record MonthQueries(Sql sql) implements MonthStore {
  /** Takes the month's first day and its length. */
  private static final String READING_DATE =
      "CAST(? AS DATE) + (LEAST(reading_day, CAST(? AS INTEGER)) - 1)";

  private static final String IS_DUE =
      "start_day < "
          + READING_DATE
          + " AND CAST(? AS DATE) >= "
          + READING_DATE
          + " AND (end_day IS NULL OR end_day > "
          + READING_DATE
          + ")";
  private static final String HAS_READING =
      "EXISTS (SELECT 1 FROM reading r WHERE r.supply_point = c.supply_point AND r.bill_month = ?"
          + " AND r.last_day >= c.start_day AND (c.end_day IS NULL OR r.first_day < c.end_day))";
  private static final String NOT_RUN =
      "NOT EXISTS (SELECT 1 FROM invoice i WHERE i.bill_month = ? AND i.contract_id = c.contract_id)"
          + " AND NOT EXISTS (SELECT 1 FROM held_bill h WHERE h.bill_month = ? AND h.contract_id = c.contract_id)";

  @Override
  public Rows<ContractSummary> waiting(YearMonth month, LocalDate by) {
    // Most contracts have their invoice, so that is asked first.
    return Summaries.where(
        sql, NOT_RUN + " AND NOT " + HAS_READING + " AND " + IS_DUE, parameters(month, by));
  }

  @Override
  public long ready(YearMonth month) {
    return unbilled(month, month.atEndOfMonth()).ready();
  }

  @Override
  public Unbilled unbilled(YearMonth month, LocalDate by) {
    return sql.list(
            "SELECT COUNT(CASE WHEN is_read THEN 1 END), COUNT(CASE WHEN NOT is_read THEN 1 END)"
                + " FROM (SELECT start_day, end_day, reading_day, "
                + HAS_READING
                + " AS is_read FROM contract c WHERE "
                + NOT_RUN
                + ") unbilled WHERE is_read OR "
                + IS_DUE,
            row -> new Unbilled(row.number(), row.number()),
            parameters(month, by))
        .get(0);
  }

  @Override
  public Optional<YearMonth> latestRead(LocalDate before) {
    return sql.first(
        "SELECT bill_month FROM reading WHERE last_day < ? ORDER BY bill_month DESC LIMIT 1",
        Row::month,
        before);
  }

  /** For NOT_RUN and HAS_READING, in either order, and then for IS_DUE. */
  private static @Nullable Object[] parameters(YearMonth month, LocalDate by) {
    YearMonth before = month.minusMonths(1);
    return new @Nullable Object[] {
      month,
      month,
      month,
      month.atDay(1),
      month.lengthOfMonth(),
      by,
      month.atDay(1),
      month.lengthOfMonth(),
      before.atDay(1),
      before.lengthOfMonth()
    };
  }
}
