package jp.kenshin.store.internal.database;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import jp.kenshin.office.core.Records;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Session;
import jp.kenshin.store.internal.jdbc.Sql;

/** A transaction in progress: records to the office, and a session to the stores. */
record OpenSession(
    Connection connection, Sql sql, Entities unit, Map<Class<?>, Function<Session, ?>> ports)
    implements Records, Session {

  @Override
  public <T> T store(Class<T> port) {
    return port.cast(Objects.requireNonNull(ports.get(port), port::getName).apply(this));
  }

  @Override
  public long nextNumber(String series) {
    if (sql.dialect() == Dialect.POSTGRESQL) {
      // One statement, so that two machines can start a series at once.
      return sql.number(
          "INSERT INTO counter (series, last_number) VALUES (?, 1) ON CONFLICT (series) DO UPDATE SET last_number = counter.last_number + 1 RETURNING last_number",
          series);
    }
    if (sql.update("UPDATE counter SET last_number = last_number + 1 WHERE series = ?", series)
        == 0) {
      sql.update("INSERT INTO counter (series, last_number) VALUES (?, 1)", series);
    }
    return sql.number("SELECT last_number FROM counter WHERE series = ?", series);
  }

  @Override
  public <T> T entities(Function<EntityManager, T> work) {
    return unit.on(connection, work);
  }
}
