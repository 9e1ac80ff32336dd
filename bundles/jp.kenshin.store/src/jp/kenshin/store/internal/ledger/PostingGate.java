package jp.kenshin.store.internal.ledger;

import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Keeps a month from being closed while somebody may still be posting to it. */
final class PostingGate {
  /** Any number that no other advisory lock of this database uses. */
  private static final long LOCK = 0x6c6564676572L;

  private PostingGate() {}

  /** Any number of transactions can be inside at once. */
  static void enter(Sql sql) {
    if (sql.dialect() == Dialect.POSTGRESQL) {
      sql.list("SELECT 1 FROM pg_advisory_xact_lock_shared(?)", Row::integer, LOCK);
    }
  }

  /** H2 has no shared lock, but only one process; there, work in progress is a conflict. */
  static void shut(Sql sql) {
    if (sql.dialect() == Dialect.POSTGRESQL) {
      sql.list("SELECT 1 FROM pg_advisory_xact_lock(?)", Row::integer, LOCK);
    } else if (sql.number(
            "SELECT COUNT(*) FROM information_schema.sessions"
                + " WHERE contains_uncommitted AND session_id <> SESSION_ID()")
        > 0) {
      throw new Conflict(
          Text.of(
              "ほかの処理が実行中です。その終了を待ってから締めてください",
              "Other work is in progress; close the month when it has ended"),
          null);
    }
  }
}
