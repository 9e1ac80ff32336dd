package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.store.internal.jdbc.Sql;

/** Lends connections, and keeps those that come back in good order. */
final class Connections {
  /** Work on a borrowed connection. Whatever it does not commit is undone. */
  interface Loan<T> {
    T run(Connection connection, Sql sql) throws SQLException, IOException;
  }

  private final Engine engine;
  private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;

  Connections(Engine engine) {
    this.engine = engine;
  }

  <T> T lend(Loan<T> loan) throws SQLException, IOException {
    Connection connection = borrow();
    Sql sql = new Sql(connection, engine.dialect());
    try {
      return loan.run(connection, sql);
    } finally {
      giveBack(connection, sql);
    }
  }

  void close() {
    closed = true;
    for (Connection connection = idle.pollFirst();
        connection != null;
        connection = idle.pollFirst()) {
      discard(connection);
    }
  }

  /** A server that was restarted while a desktop lay idle costs its user nothing. */
  private Connection borrow() throws SQLException {
    if (closed) {
      throw Refusal.of("データベースは閉じられました", "The database has been closed");
    }
    for (Connection connection = idle.pollFirst();
        connection != null;
        connection = idle.pollFirst()) {
      if (engine.isAlive(connection)) {
        return connection;
      }
      discard(connection);
    }
    return engine.connect();
  }

  /** A fault here must not make a change that was committed look failed. */
  private void giveBack(Connection connection, Sql sql) {
    try {
      sql.close();
      connection.rollback();
      idle.addFirst(connection);
      if (closed) {
        close();
      }
    } catch (SQLException e) {
      discard(connection);
    }
  }

  private static void discard(Connection connection) {
    try {
      connection.close();
    } catch (SQLException e) {
      Logger.getLogger(Connections.class.getName())
          .log(Level.FINE, "A broken connection did not close", e);
    }
  }
}
