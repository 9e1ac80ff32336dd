package jp.kenshin.office.metering;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import jp.kenshin.kernel.supply.SupplyPoint;

/** Keeps readings. One that is replaced or removed stays in a history. */
public interface ReadingStore {
  /** Those of these bill months, oldest first for each supply point. */
  List<Reading> of(Collection<SupplyPoint> points, YearMonth from, YearMonth to);

  void add(List<Reading> readings);

  void remove(List<Reading> readings, String user);

  default List<Reading> all(Collection<SupplyPoint> points) {
    return of(points, YearMonth.of(1900, 1), YearMonth.of(9999, 1));
  }

  default void replace(Reading old, Reading next, String user) {
    remove(List.of(old), user);
    add(List.of(next));
  }
}
