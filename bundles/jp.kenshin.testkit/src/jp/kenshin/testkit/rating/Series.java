package jp.kenshin.testkit.rating;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.usage.HalfHours;

/** A value for each half-hour: Wh of usage, or sen per kWh of a market price. */
@FunctionalInterface
public interface Series {
  /** The value of slot 0 (00:00) to 47 (23:30), or {@link HalfHours#MISSING}. */
  int at(LocalDate day, int slot);

  static Series flat(int value) {
    return (day, slot) -> value;
  }

  /** A seeded load of about this much a month, higher by day than by night. */
  static Series load(long monthlyKwh, long seed) {
    long meanWh = monthlyKwh * 1000 / (30 * HalfHours.PER_DAY);
    return (day, slot) -> {
      SplittableRandom random =
          new SplittableRandom(seed * 1_000_003 + day.toEpochDay() * 48 + slot);
      int percent = (slot >= 16 && slot < 40 ? 90 : 50) + random.nextInt(60);
      return (int) (meanWh * percent / 100);
    };
  }

  /** The same, but for some half-hours of one day. */
  default Series except(String date, int fromSlot, int toSlot, int value) {
    LocalDate changed = LocalDate.parse(date);
    return (day, slot) ->
        day.equals(changed) && slot >= fromSlot && slot < toSlot ? value : at(day, slot);
  }

  default HalfHours over(Days days) {
    int[] values = new int[days.count() * HalfHours.PER_DAY];
    Arrays.setAll(
        values, at -> at(days.first().plusDays(at / HalfHours.PER_DAY), at % HalfHours.PER_DAY));
    return HalfHours.wrap(days.first(), values);
  }
}
