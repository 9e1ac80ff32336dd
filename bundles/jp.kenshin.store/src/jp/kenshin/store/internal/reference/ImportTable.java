package jp.kenshin.store.internal.reference;

import java.sql.SQLException;
import java.util.Optional;
import jp.kenshin.office.intake.ImportLog;
import jp.kenshin.office.intake.LoggedImport;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** The import log. */
record ImportTable(Sql sql) implements ImportLog {
  private static final String COLUMNS =
      "import_id, kind, source, imported_by, imported_at, added, changed";

  @Override
  public void add(LoggedImport entry) {
    sql.update(
        "INSERT INTO import_log (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?)",
        entry.id(),
        entry.kind(),
        entry.source(),
        entry.user(),
        entry.at(),
        entry.added(),
        entry.changed());
  }

  @Override
  public Optional<LoggedImport> find(long id) {
    return sql.first(
        "SELECT " + COLUMNS + " FROM import_log WHERE import_id = ?", ImportTable::read, id);
  }

  @Override
  public Rows<LoggedImport> all() {
    return sql.rows(COLUMNS, "import_log", "import_id DESC", ImportTable::read);
  }

  private static LoggedImport read(Row row) throws SQLException {
    return new LoggedImport(
        row.number(),
        row.text(),
        row.text(),
        row.text(),
        row.instant(),
        row.number(),
        row.number());
  }
}
