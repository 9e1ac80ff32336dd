package jp.kenshin.store.internal.jdbc;

import jakarta.persistence.EntityManager;
import java.util.function.Consumer;
import java.util.function.Function;

/** One transaction, as a store sees it. */
public interface Session {
  Sql sql();

  /**
   * Works with entities in this same transaction. Their changes are flushed, and they are detached,
   * when the work returns. The first use in a process starts EclipseLink, which takes a second.
   */
  <T> T entities(Function<EntityManager, T> work);

  default void change(Consumer<EntityManager> work) {
    entities(
        manager -> {
          work.accept(manager);
          return manager;
        });
  }
}
