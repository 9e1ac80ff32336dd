package jp.kenshin.kernel.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** A run of at least one day, with both ends included. */
public record Days(LocalDate first, LocalDate last) implements Labelled {
  public Days {
    if (last.isBefore(first)) {
      throw Refusal.of(
          "期間の終わり {1} が始まり {0} より前です",
          "The period ends on {1}, before it begins on {0}", first, last);
    }
  }

  public static Days of(YearMonth month) {
    return new Days(month.atDay(1), month.atEndOfMonth());
  }

  /** From a first day to the day before a closing date. */
  public static Days until(LocalDate first, LocalDate closing) {
    return new Days(first, closing.minusDays(1));
  }

  public int count() {
    return (int) (last.toEpochDay() - first.toEpochDay()) + 1;
  }

  /** The day after the last: the reading date, or a contract's end day. */
  public LocalDate closing() {
    return last.plusDays(1);
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }

  public boolean overlaps(Days other) {
    return !other.last.isBefore(first) && !other.first.isAfter(last);
  }

  public Optional<Days> intersect(Days other) {
    if (!overlaps(other)) {
      return Optional.empty();
    }
    return Optional.of(
        new Days(
            first.isAfter(other.first) ? first : other.first,
            last.isBefore(other.last) ? last : other.last));
  }

  /** The shortest run that holds both. */
  public Days span(Days other) {
    return new Days(
        first.isBefore(other.first) ? first : other.first,
        last.isAfter(other.last) ? last : other.last);
  }

  public List<LocalDate> each() {
    return first.datesUntil(closing()).toList();
  }

  /** The calendar months that the days touch. */
  public List<YearMonth> months() {
    List<YearMonth> months = new ArrayList<>(2);
    YearMonth end = YearMonth.from(last);
    for (YearMonth month = YearMonth.from(first);
        !month.isAfter(end);
        month = month.plusMonths(1)) {
      months.add(month);
    }
    return months;
  }

  @Override
  public Text label() {
    return Text.of("{0}～{1}", "{0} to {1}", first, last);
  }
}
