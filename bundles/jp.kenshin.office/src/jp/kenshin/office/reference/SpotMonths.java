package jp.kenshin.office.reference;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rate.SpotPrices;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;

/** Market prices, read once for each area and run of months. */
public final class SpotMonths implements SpotPrices {
  private record Key(Area area, Days months) {}

  private final BiFunction<Area, Days, List<ReferenceStore.SpotDay>> reader;
  private final Map<Key, HalfHours> read = new ConcurrentHashMap<>();

  private SpotMonths(BiFunction<Area, Days, List<ReferenceStore.SpotDay>> reader) {
    this.reader = reader;
  }

  public static SpotMonths from(Transaction tx) {
    return new SpotMonths(tx.store(ReferenceStore.class)::spot);
  }

  /** For work that spans transactions. */
  public static SpotMonths from(Office office, Caller caller) {
    return new SpotMonths(
        (area, days) -> office.read(caller, tx -> tx.store(ReferenceStore.class).spot(area, days)));
  }

  @Override
  public HalfHours senPerKwh(Area area, Days days) {
    Days months =
        new Days(days.first().withDayOfMonth(1), YearMonth.from(days.last()).atEndOfMonth());
    return read.computeIfAbsent(new Key(area, months), key -> load(area, months));
  }

  private HalfHours load(Area area, Days months) {
    int[] sen = HalfHours.blank(months.count());
    for (ReferenceStore.SpotDay day : reader.apply(area, months)) {
      int offset = (int) ChronoUnit.DAYS.between(months.first(), day.day()) * HalfHours.PER_DAY;
      System.arraycopy(day.sen(), 0, sen, offset, HalfHours.PER_DAY);
    }
    return HalfHours.wrap(months.first(), sen);
  }
}
