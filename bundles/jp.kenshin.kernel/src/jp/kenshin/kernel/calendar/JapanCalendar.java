package jp.kenshin.kernel.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** National holidays (国民の祝日) and bank days. Safe to share between threads. */
public final class JapanCalendar {
  public static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");

  private static final JapanCalendar STANDARD = new JapanCalendar(Set.of());

  private final Set<LocalDate> imported;
  private final Map<Integer, Set<LocalDate>> years = new ConcurrentHashMap<>();

  private JapanCalendar(Set<LocalDate> imported) {
    this.imported = Set.copyOf(imported);
  }

  /** The holidays that follow from the Act and its one-off changes. */
  public static JapanCalendar standard() {
    return STANDARD;
  }

  /** The standard calendar, extended by holidays that an operator imported. */
  public static JapanCalendar with(Set<LocalDate> imported) {
    return imported.isEmpty() ? STANDARD : new JapanCalendar(imported);
  }

  public boolean isHoliday(LocalDate day) {
    return years.computeIfAbsent(day.getYear(), this::holidaysOf).contains(day);
  }

  /** Banks close at weekends, on holidays, and from 31 December to 3 January. */
  public boolean isBankDay(LocalDate day) {
    boolean weekend = day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    boolean newYear = day.getDayOfYear() <= 3 || day.getDayOfYear() == day.lengthOfYear();
    return !weekend && !newYear && !isHoliday(day);
  }

  public LocalDate bankDayOnOrAfter(LocalDate day) {
    LocalDate found = day;
    while (!isBankDay(found)) {
      found = found.plusDays(1);
    }
    return found;
  }

  public LocalDate bankDayBefore(LocalDate day) {
    LocalDate found = day.minusDays(1);
    while (!isBankDay(found)) {
      found = found.minusDays(1);
    }
    return found;
  }

  /** The month's bank day with this number, counted from 1. */
  public LocalDate bankDay(YearMonth month, int number) {
    LocalDate found = bankDayOnOrAfter(month.atDay(1));
    for (int counted = 1; counted < number; counted++) {
      found = bankDayOnOrAfter(found.plusDays(1));
    }
    return found;
  }

  private Set<LocalDate> holidaysOf(int year) {
    Set<LocalDate> listed =
        imported.stream().filter(day -> day.getYear() == year).collect(Collectors.toSet());
    // A whole year from the Cabinet Office is the law itself, and may have moved a holiday away.
    // A few dates can only be additions.
    if (listed.size() < NationalHolidays.FEWEST_IN_A_YEAR) {
      listed.addAll(NationalHolidays.of(year));
    }
    return listed;
  }
}
