package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Sql;
import org.h2.jdbcx.JdbcDataSource;

/** One H2 database of a data folder. */
record H2File(Path folder, String name) {
  /**
   * Each month's run leaves dead index pages among its live rows. At H2's own fill rate of 90,
   * every command of an office a year old would spend seconds on copying those rows.
   */
  private static final String SETTINGS =
      ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=60000;CACHE_SIZE=49152;QUERY_CACHE_SIZE=64;COMPRESS=TRUE;AUTO_COMPACT_FILL_RATE=70";

  static {
    // When a write fails under two threads, H2 2.5 can miscount the readers of a version and then
    // loop for ever. The assertion in that loop makes it an error instead.
    JdbcDataSource.class.getClassLoader().setClassAssertionStatus("org.h2.mvstore.MVStore", true);
    // H2 hashes every value to share equal ones, which few of ours are.
    System.setProperty("h2.objectCache", "false");
  }

  Path path() {
    return folder.resolve(name + ".mv.db");
  }

  /** 0 if there is no file. */
  long length() {
    return path().toFile().length();
  }

  Connection connect() throws SQLException {
    return connect("");
  }

  /** The only way to open the file that writes nothing to it. */
  Connection look() throws SQLException {
    return connect(";ACCESS_MODE_DATA=r");
  }

  void run(Engine.Work work) throws SQLException, IOException {
    try (Connection connection = connect();
        Sql sql = new Sql(connection, Dialect.H2)) {
      work.run(connection, sql);
    }
  }

  /** Runs a form of SHUTDOWN, which ends every connection. */
  void shutDown(String command) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(command);
    }
  }

  private Connection connect(String more) throws SQLException {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:file:" + folder.resolve(name) + SETTINGS + more);
    source.setUser("sa");
    Connection connection = Objects.requireNonNull(source.getConnection());
    connection.setAutoCommit(false);
    return connection;
  }
}
