package jp.kenshin.store.internal.workflows;

import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import jp.kenshin.office.steps.StepStore;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trace;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Every contract's history of steps. */
record StepTable(Sql sql) implements StepStore {
  private static final String COLUMNS =
      "contract_id, step_no, business_day, taken_at, taken_by, step, fields, summary, traces, reverses";

  /** The condition that the entry under an alias was not reversed. */
  static String stands(String alias) {
    return "NOT EXISTS (SELECT 1 FROM workflow_step undo_"
        + alias
        + " WHERE undo_"
        + alias
        + ".contract_id = "
        + alias
        + ".contract_id AND undo_"
        + alias
        + ".reverses = "
        + alias
        + ".step_no)";
  }

  @Override
  public List<Taken> of(String contractId) {
    return sql.list(
        "SELECT " + COLUMNS + " FROM workflow_step WHERE contract_id = ? ORDER BY step_no",
        StepTable::read,
        contractId);
  }

  @Override
  public void add(Taken taken) {
    sql.update(
        "INSERT INTO workflow_step (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        taken.contractId(),
        taken.number(),
        taken.day(),
        taken.at(),
        taken.user(),
        taken.step(),
        taken.values(),
        taken.summary(),
        Trace.pack(taken.traces()),
        taken.reverses());
  }

  @Override
  public List<Taken> open(String step, String... closedBy) {
    return sql.list(selectOpen("TRUE"), StepTable::read, step, barred(closedBy));
  }

  @Override
  public List<Taken> openOf(Collection<String> contractIds, String step, String... closedBy) {
    return sql.forRareKeys(
        selectOpen("contract_id = {key}"),
        contractIds,
        StepTable::read,
        Taken::contractId,
        step,
        barred(closedBy));
  }

  private static String selectOpen(String condition) {
    return "SELECT "
        + COLUMNS
        + " FROM workflow_step s WHERE "
        + condition
        + " AND step = ? AND "
        + stands("s")
        + " AND NOT EXISTS (SELECT 1 FROM workflow_step later WHERE later.contract_id = s.contract_id"
        + " AND later.step_no > s.step_no AND POSITION('|' || later.step || '|' IN ?) > 0 AND "
        + stands("later")
        + ") ORDER BY contract_id, step_no";
  }

  private static String barred(String... steps) {
    return "|" + String.join("|", steps) + "|";
  }

  private static Taken read(Row row) throws SQLException {
    return new Taken(
        row.text(),
        row.integer(),
        row.date(),
        row.instant(),
        row.text(),
        row.text(),
        row.values(),
        row.words(),
        Trace.unpack(row.text()),
        row.integer());
  }
}
