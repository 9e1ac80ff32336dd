package jp.kenshin.office.metering;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.intake.Repeats;

/**
 * Takes in one file of half-hourly usage, in any order and in a bounded heap. It counts days. A
 * half-hour that is not given stays as it was.
 */
public final class UsageSink {
  private record Day(long row, int[] wh) {}

  /** A file in the order of its supply points is stored in small steps, between two of them. */
  private static final int DAYS_BETWEEN_POINTS = 15_000;

  /** One in the order of its dates gathers more, so that its blocks are longer than a day. */
  private static final int MOST_DAYS_HELD = 200_000;

  private static final int POINTS_AT_ONCE = 500;

  private final Batch batch;
  private final UsageStore store;
  private final Strangers strangers;
  private final Map<SupplyPoint, NavigableMap<LocalDate, Day>> held = new LinkedHashMap<>();
  private int daysHeld;
  private int serial;

  public UsageSink(Batch batch) {
    this.batch = batch;
    store = batch.tx().store(UsageStore.class);
    strangers = new Strangers(batch);
  }

  /** Takes over the array of a day's 48 values in Wh, of which any may be missing. */
  public void day(long row, SupplyPoint point, LocalDate date, int[] wh) {
    for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
      refuseNegative(slot, wh[slot]);
    }
    Day known = daysOf(point).putIfAbsent(date, new Day(row, wh));
    if (known == null) {
      daysHeld++;
      return;
    }
    for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
      set(known, point, date, slot, wh[slot]);
    }
  }

  /** Slot 0 begins at 00:00. */
  public void halfHour(long row, SupplyPoint point, LocalDate date, int slot, int wh) {
    refuseNegative(slot, wh);
    Day day =
        daysOf(point)
            .computeIfAbsent(
                date,
                unused -> {
                  daysHeld++;
                  return new Day(row, HalfHours.blank(1));
                });
    set(day, point, date, slot, wh);
  }

  public void finish() {
    flush();
    strangers.warn();
  }

  /** The header of a slot's column: the time at which it begins. */
  public static String timeOf(int slot) {
    return LocalTime.MIDNIGHT.plusMinutes(30L * slot).toString();
  }

  private NavigableMap<LocalDate, Day> daysOf(SupplyPoint point) {
    boolean betweenPoints =
        daysHeld >= DAYS_BETWEEN_POINTS
            && daysHeld >= 10L * held.size()
            && !held.containsKey(point);
    if (betweenPoints || daysHeld >= MOST_DAYS_HELD) {
      flush();
    }
    return held.computeIfAbsent(point, unused -> new TreeMap<>());
  }

  private static void refuseNegative(int slot, int wh) {
    if (wh < 0 && wh != HalfHours.MISSING) {
      throw new FieldRefusal(
          timeOf(slot), Text.of("使用量は 0 以上にしてください", "usage must not be negative"));
    }
  }

  private static void set(Day day, SupplyPoint point, LocalDate date, int slot, int wh) {
    if (wh == HalfHours.MISSING) {
      return;
    }
    if (day.wh()[slot] != HalfHours.MISSING && day.wh()[slot] != wh) {
      throw new FieldRefusal(timeOf(slot), contradiction(point, date));
    }
    day.wh()[slot] = wh;
  }

  private static Text contradiction(SupplyPoint point, LocalDate date) {
    return Repeats.contradiction(Text.of("{0} の {1} の使用量", "The usage of {0} on {1}", point, date));
  }

  private void flush() {
    List<SupplyPoint> points = List.copyOf(held.keySet());
    for (int from = 0; from < points.size(); from += POINTS_AT_ONCE) {
      store(points.subList(from, Math.min(from + POINTS_AT_ONCE, points.size())));
    }
    held.clear();
    daysHeld = 0;
  }

  private void store(List<SupplyPoint> points) {
    strangers.note(points);
    Map<SupplyPoint, Days> spans = new LinkedHashMap<>();
    for (SupplyPoint point : points) {
      NavigableMap<LocalDate, Day> days = Objects.requireNonNull(held.get(point));
      spans.put(point, new Days(days.firstKey(), days.lastKey()));
    }
    Map<SupplyPoint, List<UsageBlock>> stored = store.blocks(spans);
    List<UsageBlock> blocks = new ArrayList<>();
    spans.forEach(
        (point, span) -> {
          NavigableMap<LocalDate, Day> days = Objects.requireNonNull(held.get(point));
          List<UsageBlock> known = stored.getOrDefault(point, List.of());
          HalfHours all = UsageBlock.overlay(known, span);
          HalfHours own =
              UsageBlock.overlay(
                  known.stream().filter(block -> block.importId() == batch.id()).toList(), span);
          days.entrySet().removeIf(day -> !isNews(point, day.getKey(), day.getValue(), all, own));
          pack(point, days, blocks);
        });
    store.add(blocks);
  }

  private boolean isNews(SupplyPoint point, LocalDate date, Day day, HalfHours all, HalfHours own) {
    if (!all.hasAny(new Days(date, date))) {
      boolean isGiven = HalfHours.wrap(date, day.wh()).hasAny(new Days(date, date));
      if (isGiven) {
        batch.added();
      }
      return isGiven;
    }
    boolean adds = false;
    boolean corrects = false;

    for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
      int given = day.wh()[slot];
      int known = all.at(date, slot);
      if (given == HalfHours.MISSING || given == known) {
        continue;
      }
      if (own.at(date, slot) != HalfHours.MISSING) {
        batch.reject(new Problem(day.row(), "date", date.toString(), contradiction(point, date)));
        return false;
      }
      adds = true;
      corrects |= known != HalfHours.MISSING;
    }
    if (corrects) {
      batch.changed(Text.of("{0} の {1} の使用量", "the usage of {0} on {1}", point, date));
    } else if (adds) {
      batch.added();
    } else {
      batch.unchanged();
    }
    return adds;
  }

  private void pack(SupplyPoint point, NavigableMap<LocalDate, Day> days, List<UsageBlock> blocks) {
    while (!days.isEmpty()) {
      LocalDate first = days.firstKey();
      int count = 1;
      while (count < UsageBlock.MOST_DAYS && days.containsKey(first.plusDays(count))) {
        count++;
      }
      if (days.containsKey(first.plusDays(count))) {
        // A long run is cut into calendar months, which are the periods of most demand meters.
        count = first.lengthOfMonth() - first.getDayOfMonth() + 1;
      }
      int[] wh = new int[count * HalfHours.PER_DAY];
      for (int at = 0; at < count; at++) {
        System.arraycopy(
            Objects.requireNonNull(days.pollFirstEntry()).getValue().wh(),
            0,
            wh,
            at * HalfHours.PER_DAY,
            HalfHours.PER_DAY);
      }
      blocks.add(new UsageBlock(point, first, wh, batch.id(), serial++));
    }
  }
}
