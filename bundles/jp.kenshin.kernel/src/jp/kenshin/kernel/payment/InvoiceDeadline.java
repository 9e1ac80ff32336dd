package jp.kenshin.kernel.payment;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.text.Clause;

/** A retailer's promise to send each invoice by a business day of the month after use. */
public record InvoiceDeadline(int businessDay, Clause clause) {
  /** The deadline for a period with this last day. */
  public LocalDate after(LocalDate lastDay, JapanCalendar calendar) {
    return calendar.bankDay(YearMonth.from(lastDay).plusMonths(1), businessDay);
  }
}
