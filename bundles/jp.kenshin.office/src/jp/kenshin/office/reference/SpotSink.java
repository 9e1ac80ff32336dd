package jp.kenshin.office.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Repeats;

/** Takes in one file of market prices. A blank price is not given to it, and so stays as it was. */
public final class SpotSink {
  private final Batch batch;
  private final Map<Area, NavigableMap<LocalDate, int[]>> given = new EnumMap<>(Area.class);

  public SpotSink(Batch batch) {
    this.batch = batch;
  }

  /** Slot 0 is time code 1. The price is in sen per kWh, before tax. */
  public void price(Area area, LocalDate day, int slot, int sen) {
    int[] prices =
        given
            .computeIfAbsent(area, unused -> new TreeMap<>())
            .computeIfAbsent(day, unused -> HalfHours.blank(1));
    if (prices[slot] != HalfHours.MISSING && prices[slot] != sen) {
      throw new Refusal(
          Repeats.contradiction(
              Text.of(
                  "{0} 時刻コード {1} の{2}の価格",
                  "The {2} price of {0}, time code {1},", day, slot + 1, area)));
    }
    prices[slot] = sen;
  }

  /** Counts one for each day and area. */
  public void finish() {
    ReferenceStore store = batch.tx().store(ReferenceStore.class);
    given.forEach(
        (area, days) -> {
          Map<LocalDate, int[]> known = new HashMap<>();
          store
              .spot(area, new Days(days.firstKey(), days.lastKey()))
              .forEach(day -> known.put(day.day(), day.sen()));
          List<ReferenceStore.SpotDay> changed = new ArrayList<>();
          days.forEach(
              (day, sen) -> {
                if (merge(area, day, known.getOrDefault(day, HalfHours.blank(1)), sen)) {
                  changed.add(new ReferenceStore.SpotDay(area, day, sen, batch.id()));
                }
              });
          store.putSpot(changed);
        });
  }

  private boolean merge(Area area, LocalDate day, int[] known, int[] sen) {
    boolean revised = false;
    for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
      if (sen[slot] == HalfHours.MISSING) {
        sen[slot] = known[slot];
      }
      revised |= known[slot] != HalfHours.MISSING && known[slot] != sen[slot];
    }
    if (Arrays.equals(known, sen)) {
      batch.unchanged();
      return false;
    }
    if (revised) {
      batch.changed(Text.of("{0} の{1}の価格", "the {1} prices of {0}", day, area));
    } else {
      batch.added();
    }
    return true;
  }
}
