package jp.kenshin.kernel.rating;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The days that one bill covers.
 *
 * @param days the billed days
 * @param metering the whole metering period (計量期間) around them
 * @param isFirst whether the contract starts on the first billed day
 * @param isLast whether the contract ends on the closing date
 * @param read the days of the reading, which may reach beyond the contract
 */
public record BillingPeriod(
    Days days, Days metering, YearMonth billMonth, boolean isFirst, boolean isLast, Days read) {
  /** A reading of fewer days than this cannot be a whole metering period. */
  private static final int SHORTEST_METERING_PERIOD = 26;

  /** A period whose reading covers just the billed days. */
  public BillingPeriod(
      Days days, Days metering, YearMonth billMonth, boolean isFirst, boolean isLast) {
    this(days, metering, billMonth, isFirst, isLast, days);
  }

  /** A whole metering period in the middle of a contract, billed in its closing date's month. */
  public static BillingPeriod regular(Days days) {
    return new BillingPeriod(days, days, YearMonth.from(days.closing()), false, false);
  }

  /**
   * What a contract is billed of a reading's days: nothing before its start or from its end day on.
   */
  public static Optional<BillingPeriod> of(
      Days reading, YearMonth billMonth, LocalDate start, @Nullable LocalDate end) {
    if (end != null && !end.isAfter(start)) {
      return Optional.empty();
    }
    Days supplied = new Days(start, end == null ? LocalDate.MAX : end.minusDays(1));
    return reading
        .intersect(supplied)
        .map(
            days -> {
              boolean first = days.first().equals(start);
              boolean last = days.closing().equals(end);
              return new BillingPeriod(
                  days, around(reading, days, first, last), billMonth, first, last, reading);
            });
  }

  private static Days around(Days reading, Days billed, boolean first, boolean last) {
    if (!reading.equals(billed) && reading.count() >= SHORTEST_METERING_PERIOD) {
      return reading;
    }
    if (first && !last) {
      return Days.until(billed.closing().minusMonths(1), billed.closing());
    }
    return last ? Days.until(billed.first(), billed.first().plusMonths(1)) : reading;
  }
}
