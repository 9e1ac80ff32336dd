package jp.kenshin.store.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import javax.sql.DataSource;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Location;
import jp.kenshin.store.internal.jdbc.Dialect;
import org.h2.jdbcx.JdbcDataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** Lends connections, and keeps those that come back in good order. */
final class Connections {
  private static final String H2_SETTINGS =
      ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=60000;CACHE_SIZE=49152;QUERY_CACHE_SIZE=64";

  private final DataSource source;
  private final Dialect dialect;
  private final Location location;
  private final Deque<Connection> idle = new ConcurrentLinkedDeque<>();

  private Connections(DataSource source, Dialect dialect, Location location) {
    this.source = source;
    this.dialect = dialect;
    this.location = location;
  }

  static Connections to(Location location) {
    String url = location.databaseUrl();
    if (url != null) {
      PGSimpleDataSource shared = new PGSimpleDataSource();
      shared.setUrl(url);
      return new Connections(shared, Dialect.POSTGRESQL, location);
    }
    String file = location.folder().toAbsolutePath().resolve("kenshin").toString();
    if (file.contains(";")) {
      throw Refusal.of(
          "データフォルダーのパスに「;」は使えません: {0}",
          "The data folder's path must not hold a semicolon: {0}", location.folder());
    }
    JdbcDataSource embedded = new JdbcDataSource();
    embedded.setURL("jdbc:h2:file:" + file + H2_SETTINGS);
    embedded.setUser("sa");
    return new Connections(embedded, Dialect.H2, location);
  }

  Dialect dialect() {
    return dialect;
  }

  Location location() {
    return location;
  }

  Connection borrow() throws SQLException {
    Connection connection = idle.pollFirst();
    if (connection == null) {
      connection = Objects.requireNonNull(source.getConnection());
      connection.setAutoCommit(false);
    }
    return connection;
  }

  /** Undoes whatever was not committed. A connection on which that fails is dropped. */
  void giveBack(Connection connection) {
    try {
      connection.rollback();
      idle.addFirst(connection);
    } catch (SQLException e) {
      discard(connection);
    }
  }

  void close() {
    for (Connection connection = idle.pollFirst();
        connection != null;
        connection = idle.pollFirst()) {
      discard(connection);
    }
  }

  private static void discard(Connection connection) {
    try {
      connection.close();
    } catch (SQLException e) {
      java.util.logging.Logger.getLogger(Connections.class.getName())
          .fine(() -> "A broken connection did not close: " + e);
    }
  }
}
