package jp.kenshin.kernel.charge;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.usage.HalfHours;

/** Which band each half-hour falls in. A half-hour belongs to the first band that holds it. */
public final class Timetable {
  private record Key(JapanCalendar calendar, Days days) {}

  /** A period as runs of half-hours in one band, which is all that summing them needs. */
  private record Runs(int[] ends, int[] bands) {}

  private final DaysOff daysOff;
  private final List<Hours> bands;
  private final Memo<Key, Runs> runs = new Memo<>(this::runsOf);

  /** The last band must be {@link Hours#OTHERWISE}, so that no half-hour goes unpriced. */
  public Timetable(DaysOff daysOff, List<Hours> bands) {
    if (!bands.get(bands.size() - 1).equals(Hours.OTHERWISE)) {
      throw new IllegalArgumentException("The last band must take all other hours");
    }
    this.daysOff = daysOff;
    this.bands = List.copyOf(bands);
  }

  /** The band, counted from 0, of each of a day's 48 half-hours. */
  public int[] bandsOn(LocalDate day, JapanCalendar calendar) {
    Hours.Kind kind = Hours.Kind.of(Seasons.isSummer(day), daysOff.contains(day, calendar));
    int[] found = new int[HalfHours.PER_DAY];
    for (int slot = 0; slot < found.length; slot++) {
      while (!bands.get(found[slot]).holds(kind, slot)) {
        found[slot]++;
      }
    }
    return found;
  }

  /** Each band's whole kWh. They add up to the usage; without half-hours the bill is held. */
  public long[] split(Usage usage, JapanCalendar calendar) {
    HalfHours halfHours = usage.halfHours();
    Runs period = runs.get(new Key(calendar, usage.days()));
    return usage.apportion(
        halfHours.sumByGroup(usage.days().first(), period.ends(), period.bands(), bands.size()));
  }

  private Runs runsOf(Key key) {
    int[] all =
        key.days().each().stream()
            .flatMapToInt(day -> Arrays.stream(bandsOn(day, key.calendar())))
            .toArray();
    int[] ends =
        IntStream.rangeClosed(1, all.length)
            .filter(end -> end == all.length || all[end] != all[end - 1])
            .toArray();
    return new Runs(ends, Arrays.stream(ends).map(end -> all[end - 1]).toArray());
  }
}
