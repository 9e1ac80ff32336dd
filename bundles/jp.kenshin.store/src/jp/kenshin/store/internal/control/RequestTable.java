package jp.kenshin.store.internal.control;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import jp.kenshin.office.control.Request;
import jp.kenshin.office.control.RequestStore;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Requests for approval. */
record RequestTable(Sql sql) implements RequestStore {
  private static final String COLUMNS =
      "request_no, asked_by, asked_at, action_name, subject, detail, state, decided_by, changed_at, note";

  @Override
  public void add(Request request) {
    sql.update(
        "INSERT INTO approval_request (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        request.number(),
        request.user(),
        request.asked(),
        request.action(),
        request.subject(),
        request.detail(),
        request.state(),
        request.decidedBy(),
        request.changed(),
        request.note());
  }

  @Override
  public Optional<Request> find(long number) {
    return sql.first(
        "SELECT " + COLUMNS + " FROM approval_request WHERE request_no = ?",
        RequestTable::read,
        number);
  }

  @Override
  public List<Request> open() {
    return sql.list(
        "SELECT " + COLUMNS + " FROM approval_request WHERE state IN (?, ?) ORDER BY request_no",
        RequestTable::read,
        Request.State.PENDING,
        Request.State.APPROVED);
  }

  @Override
  public Rows<Request> all() {
    return sql.rows(COLUMNS, "approval_request", "request_no DESC", RequestTable::read);
  }

  @Override
  public void advance(Request.State before, Request next) {
    int changed =
        sql.update(
            "UPDATE approval_request SET state = ?, decided_by = ?, changed_at = ?, note = ? WHERE request_no = ? AND state = ?",
            next.state(),
            next.decidedBy(),
            next.changed(),
            next.note(),
            next.number(),
            before);
    if (changed == 0) {
      throw new Conflict(null);
    }
  }

  private static Request read(Row row) throws SQLException {
    return new Request(
        row.number(),
        row.text(),
        row.instant(),
        row.text(),
        row.text(),
        row.text(),
        row.coded(Request.State.class),
        row.text(),
        row.instant(),
        row.text());
  }
}
