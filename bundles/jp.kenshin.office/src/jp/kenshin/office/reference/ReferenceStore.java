package jp.kenshin.office.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.office.catalogue.PlanId;

/** Keeps imported rates, market prices and holidays. */
public interface ReferenceStore {
  /** One day's market prices in an area, in sen per kWh. */
  record SpotDay(Area area, LocalDate day, int[] sen, long importId) {}

  /** A plan and area that at least one contract has. */
  record PlanInUse(PlanId plan, Area area) {}

  /** Of the contracts that had not ended long before a bill month. */
  List<PlanInUse> plansInUse(YearMonth month);

  List<ImportedRate> rates();

  /** Adds a rate, or replaces the one with its name, area, voltage and months. */
  void put(Rate rate, long importId);

  void remove(Rate rate);

  List<SpotDay> spot(Area area, Days days);

  /** Adds or replaces each day. */
  void putSpot(List<SpotDay> days);

  Set<LocalDate> holidays();

  void addHoliday(LocalDate day, String name, long importId);

  void removeHoliday(LocalDate day);
}
