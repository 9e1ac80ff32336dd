package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.field.Values;

/**
 * What was agreed when a contract was signed, apart from its plan and prices.
 *
 * @param readingDay the day of the month on which the meter is read
 * @param particulars the values of {@link ContractTerms#particulars}
 */
public record Agreement(LocalDate start, int readingDay, Values particulars) {
  /** A meter read on the 31st is read on the last day of a shorter month. */
  public LocalDate readingDate(YearMonth month) {
    return month.atDay(Math.min(readingDay, month.lengthOfMonth()));
  }

  public LocalDate readingDateOnOrAfter(LocalDate day) {
    LocalDate date = readingDate(YearMonth.from(day));
    return date.isBefore(day) ? readingDate(YearMonth.from(day).plusMonths(1)) : date;
  }

  public LocalDate firstAnniversary() {
    return start.plusYears(1);
  }
}
