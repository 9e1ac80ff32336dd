package jp.kenshin.kernel.charge;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.JapanCalendar;

/** The days that a time-of-use plan treats as holidays (休日), beside the national ones. */
public record DaysOff(Set<DayOfWeek> weekly, Set<MonthDay> yearly) {
  /** National holidays, and these days of the week. */
  public static DaysOff holidaysAnd(DayOfWeek... weekly) {
    return new DaysOff(Set.of(weekly), Set.of());
  }

  /** With days of every year, written {@code MM-DD}. */
  public DaysOff and(String... dates) {
    return new DaysOff(
        weekly,
        Stream.concat(yearly.stream(), Stream.of(dates).map(date -> MonthDay.parse("--" + date)))
            .collect(Collectors.toUnmodifiableSet()));
  }

  public boolean contains(LocalDate day, JapanCalendar calendar) {
    return weekly.contains(day.getDayOfWeek())
        || yearly.contains(MonthDay.from(day))
        || calendar.isHoliday(day);
  }
}
