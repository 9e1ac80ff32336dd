package jp.kenshin.kernel.charge;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers the results of a pure function, and forgets them all when there are too many. */
public final class Memo<K, V> {
  private static final int LIMIT = 1024;

  private final Map<K, V> results = new ConcurrentHashMap<>();
  private final Function<K, V> function;

  public Memo(Function<K, V> function) {
    this.function = function;
  }

  public V get(K key) {
    if (results.size() > LIMIT) {
      results.clear();
    }
    return Objects.requireNonNull(results.computeIfAbsent(key, function));
  }
}
