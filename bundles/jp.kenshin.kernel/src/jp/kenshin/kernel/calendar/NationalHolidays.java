package jp.kenshin.kernel.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** The Act on National Holidays (祝日法) as rules, for the years 2000 to 2099. */
final class NationalHolidays {
  static final int FEWEST_IN_A_YEAR = 15;

  private static final int FIRST_YEAR = 2000;
  private static final int LAST_YEAR = 2099;

  private NationalHolidays() {}

  static Set<LocalDate> of(int year) {
    if (year < FIRST_YEAR || year > LAST_YEAR) {
      throw new MissingInput(
          MissingInput.Input.RATE,
          Text.of(
              "{0} 年の祝日がわかりません。import holidays で取り込んでください",
              "The holidays of {0} are not known; supply them with import holidays", year));
    }
    Set<LocalDate> named = named(year);
    Set<LocalDate> all = new HashSet<>(named);
    for (LocalDate day : named) {
      if (day.getDayOfWeek() == DayOfWeek.SUNDAY) {
        LocalDate substitute = day.plusDays(1);
        while (year >= 2007 && named.contains(substitute)) {
          substitute = substitute.plusDays(1);
        }
        all.add(substitute);
      }
      if (named.contains(day.plusDays(2)) && day.getDayOfWeek() != DayOfWeek.SATURDAY) {
        all.add(day.plusDays(1));
      }
    }
    return all;
  }

  private static Set<LocalDate> named(int year) {
    List<String> fixed =
        new ArrayList<>(List.of("01-01", "02-11", "04-29", "05-03", "05-05", "11-03", "11-23"));
    Set<LocalDate> days = new HashSet<>();
    days.add(monday(year, 1, 2));
    days.add(equinox(year, 3, 20_843_100));
    days.add(equinox(year, 9, 23_248_800));
    days.add(year >= 2003 ? monday(year, 9, 3) : LocalDate.of(year, 9, 15));
    if (year >= 2007) {
      fixed.add("05-04");
    }
    // The Emperor's birthday; the year of the accession had its ceremonies instead.
    fixed.addAll(
        year == 2019 ? List.of("05-01", "10-22") : List.of(year < 2019 ? "12-23" : "02-23"));
    // Marine, Sports and Mountain Day moved for the Tokyo Olympics, twice.
    if (year == 2020) {
      fixed.addAll(List.of("07-23", "07-24", "08-10"));
    } else if (year == 2021) {
      fixed.addAll(List.of("07-22", "07-23", "08-08"));
    } else {
      days.add(year >= 2003 ? monday(year, 7, 3) : LocalDate.of(year, 7, 20));
      days.add(monday(year, 10, 2));
      if (year >= 2016) {
        fixed.add("08-11");
      }
    }
    fixed.forEach(day -> days.add(LocalDate.parse(year + "-" + day)));
    return days;
  }

  private static LocalDate monday(int year, int month, int number) {
    return LocalDate.of(year, month, 1)
        .with(TemporalAdjusters.dayOfWeekInMonth(number, DayOfWeek.MONDAY));
  }

  /** The usual approximation, in millionths of a day from the equinox of 1980. */
  private static LocalDate equinox(int year, int month, int in1980) {
    int years = year - 1980;
    return LocalDate.of(year, month, (in1980 + 242_194 * years) / 1_000_000 - years / 4);
  }
}
