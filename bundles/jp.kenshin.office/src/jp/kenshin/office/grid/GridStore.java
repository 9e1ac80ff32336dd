package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import jp.kenshin.kernel.supply.SupplyPoint;

/** Keeps the record of what the grid operator has delivered. */
public interface GridStore {
  /** Those of these supply points whose reading date is on or after this day. */
  List<Delivery> since(Collection<SupplyPoint> points, LocalDate day);

  /** Each replaces the one with its supply point, edition, kind of supply and first day. */
  void put(Collection<Delivery> deliveries);
}
