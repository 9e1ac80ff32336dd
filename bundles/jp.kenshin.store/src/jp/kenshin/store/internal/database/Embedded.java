package jp.kenshin.store.internal.database;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.MovedMark;
import jp.kenshin.store.internal.backup.Durably;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.SqlFault;

/**
 * H2, in one file of the data folder. It does not undo DDL, so a migration or a restore works on a
 * second file, which one rename then puts in the first's place.
 */
final class Embedded implements Engine {
  private static final long LEAST_TO_COMPACT = 2 << 20;
  private static final int GROWTH_TO_COMPACT = 2;

  private final Path folder;
  private final H2File live;
  private final H2File next;
  private final Schema schema;
  private final FolderLock lock;
  private final long openedLength;

  Embedded(Path folder, Schema schema) throws IOException {
    this.folder = folder.toAbsolutePath();
    this.schema = schema;
    live = new H2File(this.folder, "kenshin");
    next = new H2File(this.folder, "kenshin-next");
    if (this.folder.toString().contains(";")) {
      throw Refusal.of(
          "データフォルダーのパスに「;」は使えません: {0}",
          "The data folder's path must not hold a semicolon: {0}", folder);
    }
    schema.refuseNewer(notedFormat());
    lock = FolderLock.take(folder);
    openedLength = live.length();
  }

  @Override
  public Dialect dialect() {
    return Dialect.H2;
  }

  @Override
  public synchronized Connection connect() throws SQLException {
    return live.connect();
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
    Files.deleteIfExists(next.path());
    int noted = notedFormat();
    boolean hasFile = live.length() > 0;
    if (noted > 0 && !hasFile) {
      throw new Refusal(Faults.damaged(folder));
    }
    if (noted == 0 && hasFile) {
      try (Connection looking = live.look()) {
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
                schema.create(sql, schema.latest());
                sync(connection, sql);
              } else if (format < schema.latest()) {
                backUp.run(connection, sql);
              }
              CommitMark.createTable(sql);
              return format == 0 ? schema.latest() : format;
            });
    if (found < schema.latest()) {
      live.shutDown("SHUTDOWN");
      Files.copy(live.path(), next.path());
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
    live.run(check);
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
      if (live.length() > Math.max(LEAST_TO_COMPACT, openedLength * GROWTH_TO_COMPACT)) {
        live.shutDown("SHUTDOWN COMPACT");
      }
    } catch (SQLException e) {
      Logger.getLogger(Embedded.class.getName()).log(Level.WARNING, "The file keeps its slack", e);
    }
  }

  @Override
  public void close() {
    lock.release();
  }

  /** Nobody else may open the file while it is being asked. */
  private synchronized boolean wasStored(CommitMark mark, Connection broken, Exception fault) {
    return mark.reached(live, broken, fault);
  }

  private void swap(Work fill, Work lastCheck) throws SQLException, IOException {
    try {
      next.run(
          (connection, sql) -> {
            CommitMark.createTable(sql);
            fill.run(connection, sql);
            sync(connection, sql);
          });
      live.run(lastCheck);
      live.shutDown("SHUTDOWN");
      Durably.move(next.path(), live.path());
    } finally {
      Files.deleteIfExists(next.path());
    }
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
}
