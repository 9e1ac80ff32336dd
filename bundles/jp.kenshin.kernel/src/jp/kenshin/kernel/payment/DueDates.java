package jp.kenshin.kernel.payment;

import java.time.LocalDate;
import java.time.YearMonth;

/** Due dates that supply terms fix as a day of a month. */
public final class DueDates {
  /** The day number that means a month's last day. */
  public static final int LAST_DAY = 31;

  /** The type of the {@link SupplyEvent} that lasts while a customer is insolvent. */
  public static final String INSOLVENCY = "insolvency";

  private DueDates() {}

  /**
   * That day of the month, or the next bank day. If the invoice is issued later than that, the date
   * moves on by whole months.
   */
  public static LocalDate bankDayFrom(YearMonth month, int day, Issue issue) {
    for (YearMonth at = month; ; at = at.plusMonths(1)) {
      LocalDate named = at.atDay(Math.min(day, at.lengthOfMonth()));
      LocalDate due = issue.calendar().bankDayOnOrAfter(named);
      if (!due.isBefore(issue.issued())) {
        return due;
      }
    }
  }
}
