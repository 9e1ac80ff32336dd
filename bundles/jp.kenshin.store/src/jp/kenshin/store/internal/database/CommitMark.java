package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.ThreadLocalRandom;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.store.internal.backup.Durably;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.SqlFault;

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

  /**
   * Whether the commit that failed counts. Only the file can answer, so whatever H2 still has in
   * memory is dropped first.
   */
  boolean reached(H2File file, Connection broken, Exception fault) {
    try (Statement statement = broken.createStatement()) {
      statement.execute("SHUTDOWN IMMEDIATELY");
    } catch (SQLException closedAlready) {
      fault.addSuppressed(closedAlready);
    }
    Boolean stored = null;
    try (Connection connection = file.connect()) {
      Durably.sync(file.path());
      stored = isIn(connection);
    } catch (SQLException | SqlFault | IOException e) {
      // Closing may fail on a disk that is still full, which takes nothing from the answer.
      fault.addSuppressed(e);
    }
    if (stored == null && !isUnwritten(file, fault)) {
      throw new Refusal(
          Faults.fateUnknown(
              Text.of(
                  "データフォルダー {0} への書き込みに失敗しました。ディスクがいっぱいの可能性があります",
                  "Writing to the data folder {0} failed; the disk may be full", file.folder())),
          fault);
    }
    return Boolean.TRUE.equals(stored);
  }

  /** A file that opens only for reading can still show that the mark never got there. */
  private boolean isUnwritten(H2File file, Exception fault) {
    try (Connection looking = file.look()) {
      looking.setTransactionIsolation(Connection.TRANSACTION_READ_UNCOMMITTED);
      return !isIn(looking);
    } catch (SQLException | SqlFault e) {
      fault.addSuppressed(e);
      return false;
    }
  }

  private boolean isIn(Connection connection) throws SQLException {
    try (Sql sql = new Sql(connection, Dialect.H2)) {
      return sql.number("SELECT COUNT(*) FROM commit_mark WHERE mark = ?", number) > 0;
    }
  }
}
