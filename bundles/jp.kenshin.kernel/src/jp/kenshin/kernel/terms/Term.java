package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import jp.kenshin.kernel.calendar.Days;

/** One term of a contract (契約期間), which renews by a year unless either side gives notice. */
public record Term(Days days, Notice notToRenew) {
  /** The term that holds a day: the first one, or one of the years that follow it. */
  public static Term holding(LocalDate day, Days first, Notice notToRenew) {
    if (!day.isAfter(first.last())) {
      return new Term(first, notToRenew);
    }
    LocalDate renewed = first.closing();
    long years = day.getYear() - renewed.getYear();
    if (renewed.plusYears(years).isAfter(day)) {
      years--;
    }
    return new Term(Days.until(renewed.plusYears(years), renewed.plusYears(years + 1)), notToRenew);
  }

  /** The last day on which either side can say that it will not renew. */
  public LocalDate noticeDeadline() {
    return notToRenew.latestBefore(days.last());
  }
}
