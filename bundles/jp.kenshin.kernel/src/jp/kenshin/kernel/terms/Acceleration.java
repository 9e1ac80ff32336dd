package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.text.Clause;

/**
 * Debts fall due on the day of an insolvency (期限の利益の喪失).
 *
 * @param graceDays the days that every debt still gets, from the day on which it arose
 */
public record Acceleration(int graceDays, Clause clause) {
  /** A debt's new due date, on a bank day, and never later than the one it had. */
  public LocalDate due(LocalDate arose, LocalDate due, LocalDate event, JapanCalendar calendar) {
    LocalDate grace = arose.plusDays(graceDays);
    LocalDate forward = calendar.bankDayOnOrAfter(grace.isAfter(event) ? grace : event);
    return forward.isBefore(due) ? forward : due;
  }
}
