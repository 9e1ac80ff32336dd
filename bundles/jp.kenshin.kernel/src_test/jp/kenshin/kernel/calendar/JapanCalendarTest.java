package jp.kenshin.kernel.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import jp.kenshin.kernel.text.MissingInput;
import org.junit.jupiter.api.Test;

class JapanCalendarTest {
  private static final JapanCalendar CALENDAR = JapanCalendar.standard();

  @Test
  void everyYearAgreesWithTheCabinetOffice() throws IOException {
    Path file =
        Path.of(
            System.getProperty("kenshin.root", "../.."), "../shared/data/holidays/syukujitsu.csv");
    assumeTrue(Files.exists(file), "the Cabinet Office's file is not here");
    List<LocalDate> published =
        Files.readAllLines(file, Charset.forName("windows-31j")).stream()
            .filter(line -> line.startsWith("20"))
            .map(
                line ->
                    LocalDate.parse(
                        line.split(",")[0], DateTimeFormatter.ofPattern("y/M/d", Locale.ROOT)))
            .toList();
    assertThat(holidays(CALENDAR, 2000, published.get(published.size() - 1).getYear()))
        .isEqualTo(published);
  }

  @Test
  void theOlympicsMovedThreeHolidaysIn2021() {
    assertThat(
            holidays(CALENDAR, 2021, 2021).stream()
                .filter(day -> day.getMonthValue() >= 7 && day.getMonthValue() <= 10)
                .map(LocalDate::toString))
        .containsExactly(
            "2021-07-22", "2021-07-23", "2021-08-08", "2021-08-09", "2021-09-20", "2021-09-23");
  }

  @Test
  void aDayBetweenTwoHolidaysAndTheFirstFreeDayAfterASundayAreHolidays() {
    assertThat(CALENDAR.isHoliday(LocalDate.of(2026, 9, 22))).isTrue();
    assertThat(CALENDAR.isHoliday(LocalDate.of(2026, 5, 6))).isTrue();
    assertThat(CALENDAR.isHoliday(LocalDate.of(2026, 5, 1))).isFalse();
  }

  @Test
  void banksCloseOverTheNewYear() {
    assertThat(CALENDAR.bankDayOnOrAfter(LocalDate.of(2024, 12, 31))).isEqualTo("2025-01-06");
    assertThat(CALENDAR.bankDayBefore(LocalDate.of(2025, 1, 6))).isEqualTo("2024-12-30");
    assertThat(CALENDAR.bankDay(YearMonth.of(2025, 5), 6)).isEqualTo("2025-05-12");
  }

  @Test
  void aFewImportedDatesAddAndAWholeYearReplaces() {
    LocalDate added = LocalDate.of(2030, 6, 3);
    assertThat(holidays(JapanCalendar.with(Set.of(added)), 2030, 2030))
        .contains(added, LocalDate.of(2030, 1, 1));
    Set<LocalDate> moved = new HashSet<>(holidays(CALENDAR, 2030, 2030));
    moved.remove(LocalDate.of(2030, 7, 15));
    moved.add(added);
    assertThat(holidays(JapanCalendar.with(moved), 2030, 2030))
        .containsExactlyInAnyOrderElementsOf(moved);
  }

  @Test
  void anUnknownYearIsNeverGuessed() {
    assertThatThrownBy(() -> CALENDAR.isHoliday(LocalDate.of(2100, 1, 1)))
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("import holidays");
  }

  private static List<LocalDate> holidays(JapanCalendar calendar, int from, int to) {
    return new Days(LocalDate.of(from, 1, 1), LocalDate.of(to, 12, 31))
        .each().stream().filter(calendar::isHoliday).toList();
  }
}
