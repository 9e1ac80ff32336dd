package jp.kenshin.store.internal.database;

import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Storage;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.Session;
import jp.kenshin.store.internal.jdbc.Sql;
import jp.kenshin.store.internal.jdbc.SqlFault;
import jp.kenshin.store.internal.jdbc.StoreModule;

/** An open database, which runs transactions. */
final class Database implements Storage {
  private final Connections connections;
  private final Entities entities;
  private final Map<Class<?>, Function<Session, ?>> ports = new HashMap<>();

  Database(Connections connections, List<StoreModule> modules) {
    this.connections = connections;
    this.entities = new Entities(modules, connections.dialect());
    modules.forEach(module -> module.bind(ports::put));
  }

  @Override
  public <T> T transact(Ending ending, Function<Records, T> work) {
    return inSession(ending, work::apply);
  }

  <T> T inSession(Ending ending, Function<OpenSession, T> work) {
    try {
      Connection connection = connections.borrow();
      try (Sql sql = new Sql(connection, connections.dialect())) {
        T result = work.apply(new OpenSession(connection, sql, entities, ports));
        if (ending == Ending.COMMIT) {
          connection.commit();
          if (sql.dialect() == Dialect.H2) {
            // H2's commit neither writes nor syncs by itself.
            sql.update("CHECKPOINT SYNC");
          }
        }
        return result;
      } finally {
        connections.giveBack(connection);
      }
    } catch (SQLException | SqlFault | PersistenceException e) {
      throw Faults.explain(e, connections.location());
    }
  }

  @Override
  public void close() {
    entities.close();
    connections.close();
  }
}
