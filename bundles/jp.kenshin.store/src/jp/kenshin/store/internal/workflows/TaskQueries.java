package jp.kenshin.store.internal.workflows;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.tasks.TaskStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Reads across the tables of contracts, readings and invoices, and writes none. */
record TaskQueries(Sql sql) implements TaskStore {
  private static final String CURRENT =
      "NOT EXISTS (SELECT 1 FROM invoice_withdrawal w WHERE w.invoice_no = i.invoice_no)";

  @Override
  public void running(LocalDate day, YearMonth readSince, Consumer<Running> visitor) {
    sql.forEach(
        """
        SELECT contract_id, plan_id, start_day, end_day, reading_day,
          (SELECT MAX(last_day) FROM reading r WHERE r.supply_point = c.supply_point AND r.bill_month >= ?)
        FROM contract c WHERE start_day <= ? AND (end_day IS NULL OR end_day > ?)""",
        row ->
            new Running(
                row.text(),
                PlanId.parse(row.text()).set(),
                row.date(),
                row.dateOrNull(),
                row.integer(),
                row.dateOrNull()),
        visitor,
        readSince,
        day,
        day);
  }

  @Override
  public List<Unbilled> unbilled(String set, YearMonth since, LocalDate day) {
    return sql.list(
        """
        SELECT c.contract_id, r.bill_month, r.last_day
        FROM contract c JOIN reading r ON r.supply_point = c.supply_point
        WHERE POSITION(? IN c.plan_id) = 1 AND r.bill_month >= ? AND r.last_day < ? AND r.last_day >= c.start_day
          AND (c.end_day IS NULL OR c.end_day > GREATEST(r.first_day, c.start_day))
          AND NOT EXISTS (SELECT 1 FROM invoice i WHERE i.contract_id = c.contract_id
            AND i.first_day <= r.last_day AND i.last_day >= r.first_day)""",
        row -> new Unbilled(row.text(), row.month(), row.date()),
        set + "/",
        since,
        day);
  }

  @Override
  public List<Ended> endedWithout(String step, LocalDate day) {
    return sql.list(
        "SELECT contract_id, end_day, (SELECT MAX(last_day) FROM invoice i WHERE i.contract_id = c.contract_id AND "
            + CURRENT
            + ") FROM contract c WHERE end_day BETWEEN DATE '1900-01-01' AND ? AND end_day > start_day AND NOT EXISTS (SELECT 1 FROM workflow_step s"
            + " WHERE s.contract_id = c.contract_id AND s.step = ? AND "
            + StepTable.stands("s")
            + ")",
        row -> new Ended(row.text(), row.date(), row.dateOrNull()),
        day,
        step);
  }

  @Override
  public List<String> changed() {
    return sql.list("SELECT DISTINCT contract_id FROM contract_version WHERE place > 0", Row::text);
  }

  @Override
  public List<InvoiceNumber> unreviewed() {
    return sql.list(
        "SELECT contract_id, first_day, revision FROM invoice i WHERE flagged = TRUE AND "
            + CURRENT
            + " AND NOT EXISTS (SELECT 1 FROM invoice_review r WHERE r.invoice_no = i.invoice_no)",
        row -> new InvoiceNumber(row.text(), row.date(), row.integer()));
  }

  @Override
  public Map<String, Kw> flaggedDemand(Kw least, YearMonth since) {
    Map<String, Kw> powers = new HashMap<>();
    // "+ 0" keeps the planner from the index of months, which would lead through a whole year.
    sql.forEach(
        "SELECT contract_id, max_kw FROM invoice i WHERE flagged = TRUE AND bill_month + 0 >= ? AND max_kw >= ? AND "
            + CURRENT,
        row -> Map.entry(row.text(), new Kw(row.number())),
        power -> powers.merge(power.getKey(), power.getValue(), Kw::max),
        since,
        least.value());
    return powers;
  }
}
