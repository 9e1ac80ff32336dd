package jp.kenshin.office.listing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;

/** The rows of a listing. They may come from the database on each call, so not on a UI thread. */
public interface Rows<T> {
  long count();

  List<T> page(long offset, int limit);

  /** Visits every row in order, without holding them all. */
  void forEach(Consumer<T> visitor);

  /** The same rows, each made into another. */
  default <R> Rows<R> map(Function<T, R> change) {
    Rows<T> source = this;
    return new Rows<>() {
      @Override
      public long count() {
        return source.count();
      }

      @Override
      public List<R> page(long offset, int limit) {
        return source.page(offset, limit).stream().map(change).toList();
      }

      @Override
      public void forEach(Consumer<R> visitor) {
        source.forEach(row -> visitor.accept(change.apply(row)));
      }
    };
  }

  static <T> Rows<T> of(List<T> rows) {
    return new Rows<>() {
      @Override
      public long count() {
        return rows.size();
      }

      @Override
      public List<T> page(long offset, int limit) {
        int from = (int) Math.min(offset, rows.size());
        return rows.subList(from, (int) Math.min((long) from + limit, rows.size()));
      }

      @Override
      public void forEach(Consumer<T> visitor) {
        rows.forEach(visitor);
      }
    };
  }

  /** Rows that a store gives, each call in a transaction of its own. */
  static <T> Rows<T> stored(Office office, Caller caller, Function<Transaction, Rows<T>> query) {
    return new Rows<>() {
      @Override
      public long count() {
        return office.read(caller, tx -> query.apply(tx).count());
      }

      @Override
      public List<T> page(long offset, int limit) {
        return office.read(caller, tx -> query.apply(tx).page(offset, limit));
      }

      @Override
      public void forEach(Consumer<T> visitor) {
        office.visit(caller, tx -> query.apply(tx).forEach(visitor));
      }
    };
  }
}
