package jp.kenshin.kernel.usage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Kw;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One whole number for each half-hour of a run of days: Wh for usage, sen per kWh for market
 * prices. Values are found by date and slot, never by position, and a missing one is never zero.
 */
public final class HalfHours {
  public static final int PER_DAY = 48;
  public static final int MISSING = Integer.MIN_VALUE;
  public static final HalfHours NONE = new HalfHours(LocalDate.EPOCH, new int[0]);

  /** What a run of days adds up to, and its largest half-hour. */
  public record Totals(long sum, int max) {}

  private final long firstDay;
  private final int[] values;

  private HalfHours(LocalDate first, int[] values) {
    this.firstDay = first.toEpochDay();
    this.values = values;
  }

  /** Takes over the array, 48 values a day; the caller must not change it afterwards. */
  public static HalfHours wrap(LocalDate first, int[] values) {
    if (values.length % PER_DAY != 0) {
      throw new IllegalArgumentException("Not whole days: " + values.length);
    }
    return new HalfHours(first, values);
  }

  /** An array for this many days with every half-hour missing, to fill and then wrap. */
  public static int[] blank(int days) {
    int[] values = new int[days * PER_DAY];
    Arrays.fill(values, MISSING);
    return values;
  }

  /** The value of slot 0 (00:00) to 47 (23:30), or {@link #MISSING}. */
  public int at(LocalDate day, int slot) {
    return valueAt(offset(day) + slot);
  }

  public boolean hasAny(Days days) {
    long end = offset(days.closing());
    for (long at = Math.max(0, offset(days.first())); at < Math.min(end, values.length); at++) {
      if (values[(int) at] != MISSING) {
        return true;
      }
    }
    return false;
  }

  public boolean covers(Days days) {
    long from = offset(days.first());
    long to = offset(days.closing());
    if (from < 0 || to > values.length) {
      return false;
    }
    for (int at = (int) from; at < (int) to; at++) {
      if (values[at] == MISSING) {
        return false;
      }
    }
    return true;
  }

  /** The days that lack at least one half-hour. */
  public List<LocalDate> missingDays(Days days) {
    return days.each().stream().filter(day -> !covers(new Days(day, day))).toList();
  }

  /** The sum over days that the series {@linkplain #covers covers}. */
  public long sum(Days days) {
    long sum = 0;
    int to = requireEnd(days);
    for (int at = (int) offset(days.first()); at < to; at++) {
      sum += values[at];
    }
    return sum;
  }

  /** The largest value of days that the series {@linkplain #covers covers}. */
  public int max(Days days) {
    int max = MISSING;
    int to = requireEnd(days);
    for (int at = (int) offset(days.first()); at < to; at++) {
      max = Math.max(max, values[at]);
    }
    return max;
  }

  /** The maximum demand of these days' usage: twice the largest half-hour. */
  public Kw maxDemand(Days days) {
    return demandOf(max(days));
  }

  /** The sum and the largest value in one pass; null if a half-hour is missing. */
  public @Nullable Totals totals(Days days) {
    long from = offset(days.first());
    long to = from + (long) days.count() * PER_DAY;
    if (from < 0 || to > values.length) {
      return null;
    }
    long sum = 0;
    int max = MISSING;
    for (int at = (int) from; at < (int) to; at++) {
      int value = values[at];
      sum += value;
      if (value > max) {
        max = value;
      } else if (value == MISSING) {
        return null;
      }
    }
    return new Totals(sum, max);
  }

  /** The sum of the half-hours that are there, however many are missing. */
  public long sumOfKnown(Days days) {
    return Arrays.stream(copyOf(days)).filter(value -> value != MISSING).asLongStream().sum();
  }

  /**
   * Sums consecutive runs of half-hours into groups. The series must cover them.
   *
   * @param ends where each run ends, counted in half-hours from the start of the first day
   * @param groups the group, from 0, that each run counts towards
   */
  public long[] sumByGroup(LocalDate first, int[] ends, int[] groups, int groupCount) {
    long[] sums = new long[groupCount];
    int start = (int) offset(first);
    int at = start;
    for (int run = 0; run < ends.length; run++) {
      long sum = 0;
      for (int end = start + ends[run]; at < end; at++) {
        sum += values[at];
      }
      sums[groups[run]] += sum;
    }
    return sums;
  }

  /**
   * The sum of each half-hour times the price of the same date and time; empty if a price is
   * missing. This series must cover the days.
   */
  public OptionalLong pricedAt(HalfHours prices, Days days) {
    int count = days.count() * PER_DAY;
    long theirs = prices.offset(days.first());
    if (theirs < 0 || theirs + count > prices.values.length) {
      return OptionalLong.empty();
    }
    return Products.sum(values, (int) offset(days.first()), prices.values, (int) theirs, count);
  }

  /** These days' values in a new array, {@link #MISSING} where there is none. */
  public int[] copyOf(Days days) {
    int[] copy = new int[days.count() * PER_DAY];
    long from = offset(days.first());
    Arrays.setAll(copy, at -> valueAt(from + at));
    return copy;
  }

  /** The maximum demand that goes with a half-hour of this many Wh. */
  public static Kw demandOf(int wh) {
    return new Kw((2L * wh + 500) / 1000);
  }

  private int requireEnd(Days days) {
    if (!covers(days)) {
      throw new IllegalArgumentException("Half-hours are missing in " + days);
    }
    return (int) offset(days.closing());
  }

  private int valueAt(long at) {
    return at < 0 || at >= values.length ? MISSING : values[(int) at];
  }

  private long offset(LocalDate day) {
    return (day.toEpochDay() - firstDay) * PER_DAY;
  }
}
