package jp.kenshin.store.internal.runs;

import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import jp.kenshin.office.billing.Chunk;
import jp.kenshin.office.billing.RunOrder;
import jp.kenshin.office.billing.RunStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Chunks are claimed with PostgreSQL's row locks. */
record RunTables(Sql sql) implements RunStore {
  private static final String NEXT =
      "SELECT after_id, last_id FROM billing_chunk WHERE run_no = ? AND NOT done ORDER BY passes, after_id LIMIT 1 FOR UPDATE";

  @Override
  public Optional<Run> find(YearMonth month) {
    return sql.first(
        "SELECT run_no, hold_flagged, business_day, tariffs, started_by FROM billing_run WHERE bill_month = ?",
        row ->
            new Run(
                row.number(), new RunOrder(month, row.yes()), row.date(), row.text(), row.text()),
        month);
  }

  @Override
  public boolean hasChunksLeft(Run run) {
    return sql.number(
            "SELECT COUNT(*) FROM billing_chunk WHERE run_no = ? AND NOT done", run.number())
        > 0;
  }

  @Override
  public void start(Run run, List<Chunk> chunks) {
    remove(run.order().month());
    sql.update(
        "INSERT INTO billing_run (bill_month, run_no, hold_flagged, business_day, tariffs, started_by) VALUES (?, ?, ?, ?, ?, ?)",
        run.order().month(),
        run.number(),
        run.order().holdFlagged(),
        run.today(),
        run.tariffs(),
        run.startedBy());
    sql.batch(
        "INSERT INTO billing_chunk (run_no, after_id, last_id, done, passes) VALUES (?, ?, ?, FALSE, 0)",
        chunks,
        chunk -> Sql.row(run.number(), chunk.after(), chunk.last()));
  }

  @Override
  public void reopen(Run run) {
    sql.update("UPDATE billing_chunk SET done = FALSE WHERE run_no = ? AND done", run.number());
  }

  @Override
  public Optional<Chunk> claim(Run run) {
    Optional<Chunk> chunk = sql.first(NEXT + " SKIP LOCKED", RunTables::chunk, run.number());
    if (chunk.isEmpty()) {
      // Longer than the server takes to notice that a machine has vanished.
      sql.update("SET LOCAL lock_timeout = '10min'");
      chunk = sql.first(NEXT, RunTables::chunk, run.number());
    }
    chunk.ifPresent(
        claimed ->
            sql.update(
                "UPDATE billing_chunk SET done = TRUE, passes = passes + 1 WHERE run_no = ? AND after_id = ?",
                run.number(),
                claimed.after()));
    return chunk;
  }

  @Override
  public void remove(YearMonth month) {
    sql.update(
        "DELETE FROM billing_chunk WHERE run_no IN (SELECT run_no FROM billing_run WHERE bill_month = ?)",
        month);
    sql.update("DELETE FROM billing_run WHERE bill_month = ?", month);
  }

  private static Chunk chunk(Row row) throws SQLException {
    return new Chunk(row.text(), row.textOrNull());
  }
}
