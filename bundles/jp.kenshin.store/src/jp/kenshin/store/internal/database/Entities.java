package jp.kenshin.store.internal.database;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.sql.DataSource;
import jp.kenshin.store.internal.jdbc.Dialect;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.persistence.jpa.PersistenceProvider;

/**
 * EclipseLink, started when first needed, working on the connection of the caller's transaction.
 */
final class Entities {
  /** The transaction is ours to end, so EclipseLink's attempts to do so are ignored. */
  private static final Set<String> OURS = Set.of("close", "commit", "rollback", "setAutoCommit");

  private final List<StoreModule> modules;
  private final Dialect dialect;
  private final ThreadLocal<@Nullable Connection> current = new ThreadLocal<>();
  private @Nullable EntityManagerFactory factory;

  Entities(List<StoreModule> modules, Dialect dialect) {
    this.modules = modules;
    this.dialect = dialect;
  }

  <T> T on(Connection connection, Function<EntityManager, T> work) {
    Connection outer = current.get();
    current.set(connection);
    try (EntityManager manager = factory().createEntityManager()) {
      manager.getTransaction().begin();
      try {
        T result = work.apply(manager);
        manager.getTransaction().commit();
        return result;
      } finally {
        if (manager.getTransaction().isActive()) {
          manager.getTransaction().rollback();
        }
      }
    } finally {
      current.set(outer);
    }
  }

  synchronized void close() {
    EntityManagerFactory open = factory;
    factory = null;
    if (open != null) {
      open.close();
    }
  }

  private synchronized EntityManagerFactory factory() {
    EntityManagerFactory open = factory;
    if (open == null) {
      List<String> classes =
          modules.stream()
              .flatMap(module -> module.entities().stream())
              .map(Class::getName)
              .toList();
      PersistenceUnit unit =
          new PersistenceUnit(classes, dialect, proxy(DataSource.class, this::lend));
      open =
          Objects.requireNonNull(
              new PersistenceProvider()
                  .createContainerEntityManagerFactory(unit, unit.getProperties()));
      factory = open;
    }
    return open;
  }

  private @Nullable Object lend(Object source, Method method, Object @Nullable [] arguments) {
    return switch (method.getName()) {
      case "getConnection" -> guard(Objects.requireNonNull(current.get()));
      case "hashCode" -> System.identityHashCode(source);
      case "equals" -> arguments != null && source == arguments[0];
      case "toString" -> "the connection of the current transaction";
      default -> throw new UnsupportedOperationException(method.getName());
    };
  }

  private static Connection guard(Connection connection) {
    return proxy(
        Connection.class,
        (guarded, method, arguments) -> {
          try {
            return OURS.contains(method.getName()) ? null : method.invoke(connection, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Entities.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
