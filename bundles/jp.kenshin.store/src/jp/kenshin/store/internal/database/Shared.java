package jp.kenshin.store.internal.database;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Secrets;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.SqlFault;
import org.postgresql.Driver;

/** PostgreSQL, which any number of processes share. Its DDL is undone with the transaction. */
final class Shared implements Engine {
  /** The advisory lock of whoever makes, migrates or restores the tables. */
  private static final long SCHEMA_LOCK = 0x736368656d61L;

  private static final int PATIENCE_SECONDS = 10;
  private static final int ASKS_ABOUT_A_COMMIT = 20;
  private static final long MILLIS_BETWEEN_ASKS = 250;

  /**
   * The keep-alives end a vanished machine's transaction, and so free its chunk, within a minute.
   */
  private static final String SESSION =
      """
      SELECT set_config('tcp_keepalives_idle', '30', FALSE), set_config('tcp_keepalives_interval', '10', FALSE),
        set_config('tcp_keepalives_count', '3', FALSE), set_config('tcp_user_timeout', '60000', FALSE),
        set_config('jit', 'off', FALSE);
      SELECT set_config('lock_timeout', '60s', FALSE) WHERE current_setting('lock_timeout') = '0';
      SELECT set_config('synchronous_commit', 'on', FALSE) WHERE current_setting('synchronous_commit') = 'off'""";

  private final String url;
  private final Schema schema;
  private final Properties settings = new Properties();

  Shared(String url, Schema schema) {
    this.url = url;
    this.schema = schema;
    settings.setProperty("ApplicationName", "Kenshin");
    settings.setProperty("tcpKeepAlive", "true");
    settings.setProperty("reWriteBatchedInserts", "true");
    // Otherwise an error's text carries the values of the row, account numbers among them.
    settings.setProperty("logServerErrorDetail", "false");
    Optional.ofNullable(System.getenv("PGUSER"))
        .ifPresent(user -> settings.setProperty("user", user));
    // Without one, the driver looks in ~/.pgpass.
    Secrets.find("KENSHIN_DB_PASSWORD")
        .or(() -> Secrets.find("PGPASSWORD"))
        .ifPresent(password -> settings.setProperty("password", password));
  }

  @Override
  public Dialect dialect() {
    return Dialect.POSTGRESQL;
  }

  @Override
  public Connection connect() throws SQLException {
    Driver driver = new Driver();
    if (!driver.acceptsURL(url)) {
      throw new Refusal(Location.URL_FORM);
    }
    Connection connection = Objects.requireNonNull(driver.connect(url, settings));
    try (Statement statement = connection.createStatement()) {
      statement.execute(SESSION);
      connection.setAutoCommit(false);
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  @Override
  public boolean isAlive(Connection connection) throws SQLException {
    return connection.isValid(PATIENCE_SECONDS);
  }

  /**
   * A connection that breaks during the commit leaves its fate open, and a payment entered again on
   * a guess would count twice. So the server is asked what became of the transaction.
   */
  @Override
  public void commit(Connection connection, Sql sql) throws SQLException {
    List<Long> found =
        sql.list(
                "SELECT txid_current(), MAX(version) FROM schema_version",
                row -> List.of(row.number(), row.number()))
            .get(0);
    // Another machine may have been upgraded since this process started.
    schema.refuseNewer(found.get(1));
    commit(connection, found.get(0));
  }

  @Override
  public void freezeView(Connection connection, Sql sql) {
    sql.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
  }

  @Override
  public void prepare(Connections connections, Work backUp) throws SQLException, IOException {
    if (connections.lend((connection, sql) -> Schema.formatOf(sql)) == schema.latest()) {
      return;
    }
    alone(
        (connection, sql) -> {
          // Another process may have done it while this one waited.
          int found = Schema.formatOf(sql);
          schema.refuseNewer(found);
          if (found == 0) {
            requireUnicode(sql);
            schema.create(sql, schema.latest());
          } else if (found < schema.latest()) {
            sql.update("LOCK TABLE " + schema.everyTable(sql));
            backUp.run(connection, sql);
            schema.migrate(sql, found, schema.latest());
          }
        });
  }

  @Override
  public void replace(Work check, Work fill) throws SQLException, IOException {
    alone(
        (connection, sql) -> {
          // The first look spares a busy office the lock.
          check.run(connection, sql);
          String tables = schema.everyTable(sql);
          sql.update("LOCK TABLE " + tables);
          check.run(connection, sql);
          sql.update("DROP TABLE " + tables);
          fill.run(connection, sql);
          sql.update("ANALYZE " + schema.everyTable(sql));
        });
  }

  @Override
  public void relieve(Sql sql) {
    // A transaction of any size costs PostgreSQL nothing more.
  }

  @Override
  public void close() {
    // Only the connections need closing.
  }

  private void alone(Work work) throws SQLException, IOException {
    try (Connection connection = connect();
        Sql sql = new Sql(connection, Dialect.POSTGRESQL)) {
      sql.list("SELECT 1 FROM pg_advisory_xact_lock(?)", Row::integer, SCHEMA_LOCK);
      work.run(connection, sql);
      commit(connection, sql);
    }
  }

  private void commit(Connection connection, long transaction) throws SQLException {
    try {
      connection.commit();
    } catch (SQLException e) {
      if (!connection.isClosed() || !wasCommitted(transaction, e)) {
        throw e;
      }
    }
  }

  private boolean wasCommitted(long transaction, SQLException broken) {
    for (int ask = 0; ask < ASKS_ABOUT_A_COMMIT; ask++) {
      try (Connection connection = connect();
          Sql sql = new Sql(connection, Dialect.POSTGRESQL)) {
        String fate = sql.list("SELECT txid_status(?)", Row::text, transaction).get(0);
        if (!fate.equals("in progress")) {
          return fate.equals("committed");
        }
      } catch (SQLException | SqlFault e) {
        broken.addSuppressed(e);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_ASKS));
    }
    throw new Refusal(
        Faults.fateUnknown(Text.of("データベースとの接続が切れました", "The connection to the database was lost")),
        broken);
  }

  /** SQL_ASCII stores whatever bytes it is given, which serves as well. */
  private static void requireUnicode(Sql sql) {
    String encoding = sql.list("SHOW server_encoding", Row::text).get(0);
    if (!Set.of("UTF8", "SQL_ASCII").contains(encoding)) {
      throw Refusal.of(
          "データベースの文字コード {0} では保存できない氏名があります。UTF8 で作成してください（createdb -E UTF8 -T template0）",
          "The database's encoding, {0}, cannot hold every name; create it as UTF8 (createdb -E UTF8 -T template0)",
          encoding);
    }
  }
}
