package jp.kenshin.store.internal.database;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.MovedMark;
import jp.kenshin.store.internal.backup.Durably;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.SqlFault;
import org.h2.jdbcx.JdbcDataSource;

/**
 * H2, in one file of the data folder. It does not undo DDL, so a migration or a restore works on a
 * second file, which one rename then puts in the first's place.
 */
final class Embedded implements Engine {
  private static final String SETTINGS =
      ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=60000;CACHE_SIZE=49152;QUERY_CACHE_SIZE=64;COMPRESS=TRUE";
  private static final long LEAST_TO_COMPACT = 2 << 20;
  private static final int GROWTH_TO_COMPACT = 2;
  private static final String LIVE = "kenshin";
  private static final String NEXT = "kenshin-next";

  static {
    // When a write fails under two threads, H2 2.5 can miscount the readers of a version and then
    // loop for ever. The assertion in that loop makes it an error instead.
    JdbcDataSource.class.getClassLoader().setClassAssertionStatus("org.h2.mvstore.MVStore", true);
  }

  static {
    // H2 hashes every value to share equal ones, which few of ours are.
    System.setProperty("h2.objectCache", "false");
  }

  private final Path folder;
  private final Schema schema;
  private final FolderLock lock;
  private final long openedLength;

  Embedded(Path folder, Schema schema) throws IOException {
    this.folder = folder.toAbsolutePath();
    this.schema = schema;
    if (this.folder.toString().contains(";")) {
      throw Refusal.of(
          "データフォルダーのパスに「;」は使えません: {0}",
          "The data folder's path must not hold a semicolon: {0}", folder);
    }
    schema.refuseNewer(notedFormat());
    lock = FolderLock.take(folder);
    openedLength = length();
  }

  @Override
  public Dialect dialect() {
    return Dialect.H2;
  }

  @Override
  public synchronized Connection connect() throws SQLException {
    return connect(LIVE, "");
  }

  /** After a fault such as a full disk, H2 closes the database and all its connections. */
  @Override
  public boolean isAlive(Connection connection) throws SQLException {
    return !connection.isClosed();
  }

  @Override
  public void commit(Connection connection, Sql sql) throws SQLException {
    MovedMark.refuseChanges(folder);
    CommitMark mark = CommitMark.write(sql);
    try {
      sync(connection, sql);
    } catch (SQLException | SqlFault e) {
      if (!wasStored(mark, connection, e)) {
        throw e;
      }
    }
  }

  @Override
  public void freezeView(Connection connection, Sql sql) {
    sql.update("SET LAZY_QUERY_EXECUTION TRUE");
    sql.update("SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
  }

  @Override
  public void prepare(Connections connections, Work backUp) throws SQLException, IOException {
    Files.deleteIfExists(file(NEXT));
    int noted = notedFormat();
    boolean hasFile = Files.exists(file(LIVE)) && Files.size(file(LIVE)) > 0;
    if (noted > 0 && !hasFile) {
      throw new Refusal(Faults.damaged(folder));
    }
    if (noted == 0 && hasFile) {
      try (Connection looking = connect(LIVE, ";ACCESS_MODE_DATA=r")) {
        schema.refuseNewer(Schema.formatOf(new Sql(looking, Dialect.H2)));
      }
    }
    int found =
        connections.lend(
            (connection, sql) -> {
              int format = Schema.formatOf(sql);
              schema.refuseNewer(format);
              if (format == 0 && noted > 0) {
                throw new Refusal(Faults.damaged(folder));
              } else if (format == 0) {
                schema.create(sql);
                sync(connection, sql);
              } else if (format < schema.latest()) {
                backUp.run(connection, sql);
              }
              CommitMark.createTable(sql);
              return Math.max(format, 1);
            });
    if (found < schema.latest()) {
      shutDown("SHUTDOWN");
      Files.copy(file(LIVE), file(NEXT));
      swap(
          (connection, sql) -> schema.migrate(sql, found, schema.latest()),
          (connection, sql) -> {});
    }
    if (noted != schema.latest()) {
      Durably.write(
          new ByteArrayInputStream((schema.latest() + "\n").getBytes(StandardCharsets.UTF_8)),
          note());
    }
  }

  @Override
  public synchronized void replace(Work check, Work fill) throws SQLException, IOException {
    MovedMark.refuseChanges(folder);
    on(LIVE, check);
    swap(fill, check);
  }

  /** The second file counts for nothing until it is renamed, so H2 need keep nothing to undo. */
  @Override
  public void relieve(Sql sql) {
    sql.update("COMMIT");
  }

  @Override
  public void tidy() {
    try {
      // A commit writes a large transaction a second time. The slack is reused, but while it is
      // most of the file, writing the rest anew costs no more than that transaction did.
      if (length() > Math.max(LEAST_TO_COMPACT, openedLength * GROWTH_TO_COMPACT)) {
        shutDown("SHUTDOWN COMPACT");
      }
    } catch (SQLException e) {
      java.util.logging.Logger.getLogger(Embedded.class.getName())
          .log(java.util.logging.Level.WARNING, "The file keeps its slack", e);
    }
  }

  @Override
  public void close() {
    lock.release();
  }

  private long length() {
    return file(LIVE).toFile().length();
  }

  /** Only the file can answer, so whatever H2 still has in memory is dropped first. */
  private synchronized boolean wasStored(CommitMark mark, Connection broken, Exception fault) {
    try (Statement statement = broken.createStatement()) {
      statement.execute("SHUTDOWN IMMEDIATELY");
    } catch (SQLException closedAlready) {
      fault.addSuppressed(closedAlready);
    }
    Boolean stored = null;
    try (Connection connection = connect()) {
      Durably.sync(file(LIVE));
      stored = mark.isIn(new Sql(connection, Dialect.H2));
    } catch (SQLException | SqlFault | IOException e) {
      // Closing may fail on a disk that is still full, which takes nothing from the answer.
      fault.addSuppressed(e);
    }
    if (stored == null) {
      throw new Refusal(
          Faults.fateUnknown(
              Text.of(
                  "データフォルダー {0} への書き込みに失敗しました。ディスクがいっぱいの可能性があります",
                  "Writing to the data folder {0} failed; the disk may be full", folder)),
          fault);
    }
    return stored;
  }

  private void swap(Work fill, Work lastCheck) throws SQLException, IOException {
    try {
      on(
          NEXT,
          (connection, sql) -> {
            CommitMark.createTable(sql);
            fill.run(connection, sql);
            sync(connection, sql);
          });
      on(LIVE, lastCheck);
      shutDown("SHUTDOWN");
      Durably.move(file(NEXT), file(LIVE));
    } finally {
      Files.deleteIfExists(file(NEXT));
    }
  }

  private void shutDown(String command) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement()) {
      statement.execute(command);
    }
  }

  private void on(String name, Work work) throws SQLException, IOException {
    try (Connection connection = connect(name, "");
        Sql sql = new Sql(connection, Dialect.H2)) {
      work.run(connection, sql);
    }
  }

  private Connection connect(String name, String more) throws SQLException {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL("jdbc:h2:file:" + folder.resolve(name) + SETTINGS + more);
    source.setUser("sa");
    Connection connection = Objects.requireNonNull(source.getConnection());
    connection.setAutoCommit(false);
    return connection;
  }

  /** H2's commit neither writes nor syncs by itself. */
  private static void sync(Connection connection, Sql sql) throws SQLException {
    connection.commit();
    sql.update("CHECKPOINT SYNC");
  }

  /** Merely opening an H2 file writes to it, so the format is also noted beside it. */
  private int notedFormat() throws IOException {
    String noted =
        Files.exists(note()) ? Files.readString(note(), StandardCharsets.ISO_8859_1).strip() : "";
    return noted.matches("\\d{1,9}") ? Integer.parseInt(noted) : 0;
  }

  private Path note() {
    return folder.resolve("kenshin.format");
  }

  private Path file(String name) {
    return folder.resolve(name + ".mv.db");
  }
}
