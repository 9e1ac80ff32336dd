package jp.kenshin.store.internal.database;

import java.util.concurrent.ThreadLocalRandom;
import jp.kenshin.store.internal.jdbc.Sql;

/**
 * A number that a transaction on H2 writes just before it commits. A disk can fill when enough of a
 * commit is written for recovery to finish it, and then only this tells whether the change counts.
 */
record CommitMark(long number) {
  /** It has a row for each connection, so that commits do not wait for each other. */
  static void createTable(Sql sql) {
    sql.update(
        "CREATE TABLE IF NOT EXISTS commit_mark (session_no INTEGER PRIMARY KEY, mark BIGINT NOT NULL)");
  }

  static CommitMark write(Sql sql) {
    long number = ThreadLocalRandom.current().nextLong();
    sql.update("MERGE INTO commit_mark VALUES (SESSION_ID(), ?)", number);
    return new CommitMark(number);
  }

  boolean isIn(Sql sql) {
    return sql.number("SELECT COUNT(*) FROM commit_mark WHERE mark = ?", number) > 0;
  }
}
