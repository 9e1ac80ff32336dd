package jp.kenshin.store.internal.database;

import jakarta.persistence.PersistenceException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.core.BackupContents;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Storage;
import jp.kenshin.store.internal.backup.BackupReader;
import jp.kenshin.store.internal.backup.BackupWriter;
import jp.kenshin.store.internal.jdbc.Session;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.SqlFault;
import jp.kenshin.store.internal.jdbc.StoreModule;

/** An open database, which runs transactions. */
final class Database implements Storage {
  /** An office that has rows only in these has had nothing put into it. */
  private static final Set<String> NOT_DATA =
      Set.of("audit_entry", "counter", "billing_run", "billing_chunk");

  private final Location location;
  private final Schema schema;
  private final Engine engine;
  private final Connections connections;
  private final Entities entities;
  private final Map<Class<?>, Function<Session, ?>> ports = new HashMap<>();
  private final AtomicBoolean open = new AtomicBoolean(true);

  /** A step that the database or the disk may fail. */
  private interface Attempt<T> {
    T run() throws SQLException, IOException;
  }

  private Database(Location location, Schema schema, Engine engine, List<StoreModule> modules) {
    this.location = location;
    this.schema = schema;
    this.engine = engine;
    connections = new Connections(engine);
    entities = new Entities(modules, engine.dialect());
    modules.forEach(module -> module.bind(ports::put));
  }

  static Database open(Location location, Schema schema, List<StoreModule> modules) {
    return explained(
        location,
        () -> {
          String url = location.databaseUrl();
          Engine engine =
              url == null ? new Embedded(location.folder(), schema) : new Shared(url, schema);
          Database database = new Database(location, schema, engine, modules);
          try {
            engine.prepare(database.connections, database::backUpBeforeMigrating);
            return database;
          } catch (SQLException | IOException | RuntimeException e) {
            database.close();
            throw e;
          }
        });
  }

  @Override
  public <T> T transact(Ending ending, Function<Records, T> work) {
    return explained(
        location,
        () ->
            connections.lend(
                (connection, sql) -> {
                  T result = work.apply(new OpenSession(connection, sql, entities, ports));
                  if (ending == Ending.COMMIT) {
                    engine.commit(connection, sql);
                  }
                  return result;
                }));
  }

  @Override
  public BackupContents backUp(Path file, Progress progress) {
    return explained(
        location,
        () -> {
          try (Connection connection = engine.connect();
              Sql sql = new Sql(connection, engine.dialect())) {
            engine.freezeView(connection, sql);
            return write(connection, sql, file, progress);
          }
        });
  }

  /**
   * An older backup is loaded into tables of its own format, and then migrated like any database.
   */
  @Override
  public BackupContents restore(Path file, Progress progress, Consumer<Records> finish) {
    BackupReader backup = BackupReader.open(file);
    int format = backup.contents().format();
    schema.refuseNewer(format);
    return explained(
        location,
        () -> {
          engine.replace(
              this::requireNoData,
              (connection, sql) -> {
                schema.create(sql, format);
                backup.load(connection, schema.tables(sql), progress, () -> engine.relieve(sql));
                schema.migrate(sql, format, schema.latest());
                finish.accept(new OpenSession(connection, sql, entities, ports));
                backup.unpackFiles(location.folder());
              });
          return backup.contents();
        });
  }

  @Override
  public void close() {
    if (open.getAndSet(false)) {
      entities.close();
      engine.tidy();
      connections.close();
      engine.close();
    }
  }

  private void backUpBeforeMigrating(Connection connection, Sql sql) throws SQLException {
    Path file = Backups.fileFor(location, "before-format-" + schema.latest());
    write(connection, sql, file, Progress.SILENT);
    Logger.getLogger(Database.class.getName())
        .info("Backed up; migrating to format " + schema.latest());
  }

  private BackupContents write(Connection connection, Sql sql, Path file, Progress progress)
      throws SQLException {
    int format = Schema.formatOf(sql);
    schema.refuseNewer(format);
    return new BackupWriter(connection, format, schema.tables(sql), location.folder(), progress)
        .write(file);
  }

  private void requireNoData(Connection connection, Sql sql) {
    for (String table : schema.tables(sql)) {
      if (!NOT_DATA.contains(table)
          && sql.number("SELECT 1 FROM " + table + " FETCH FIRST 1 ROWS ONLY") > 0) {
        throw Refusal.of(
            "{0} にはすでにデータがあるため（{1}）、上書きしません。新しいデータフォルダー（--data）か空のデータベースを指定してください",
            "{0} has data already ({1}), and is never overwritten; name a new data folder (--data) or an empty database",
            Objects.toString(location.databaseUrl(), location.folder().toString()),
            table);
      }
    }
  }

  private static <T> T explained(Location location, Attempt<T> attempt) {
    try {
      return attempt.run();
    } catch (SQLException | IOException | SqlFault | PersistenceException e) {
      throw Faults.explain(e, location);
    }
  }
}
