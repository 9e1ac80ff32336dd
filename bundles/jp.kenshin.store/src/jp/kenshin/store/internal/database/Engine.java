package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Sql;

/** What differs between the embedded database and a shared one. */
interface Engine {
  /** Work on a connection whose transaction is not its to end. */
  interface Work {
    void run(Connection connection, Sql sql) throws SQLException, IOException;
  }

  Dialect dialect();

  /** A new connection, which does not commit by itself. */
  Connection connect() throws SQLException;

  /** Whether a connection that has been lying idle can still be used. */
  boolean isAlive(Connection connection) throws SQLException;

  /** Returns once the changes are on disk. */
  void commit(Connection connection, Sql sql) throws SQLException;

  /** Makes a new connection see every table as of one moment, and stream what it reads. */
  void freezeView(Connection connection, Sql sql) throws SQLException;

  /** Makes the tables of a new database, and brings an old one to the latest format. */
  void prepare(Connections connections, Work backUp) throws SQLException, IOException;

  /**
   * Replaces the database, whole or not at all.
   *
   * @param check looks at the old one, and may refuse
   * @param fill works in one without tables
   */
  void replace(Work check, Work fill) throws SQLException, IOException;

  /** Called between batches while {@link #replace} fills the database. */
  void relieve(Sql sql);

  /** Called when work has ended, while connections are still open. */
  default void tidy() {}

  void close();
}
