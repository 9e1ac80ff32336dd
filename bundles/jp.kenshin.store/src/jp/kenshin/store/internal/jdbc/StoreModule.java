package jp.kenshin.store.internal.jdbc;

import java.util.List;
import java.util.function.Function;

/**
 * A Declarative Service that implements some of the office's ports. Its tables are in the file
 * {@code schema.sql} beside its class, written to run on both databases and to be run twice.
 */
public interface StoreModule {
  /** Collects implementations of ports. */
  interface Ports {
    <T> void bind(Class<T> port, Function<Session, T> implementation);
  }

  void bind(Ports ports);

  default List<Class<?>> entities() {
    return List.of();
  }
}
