package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.metering.Reading;

/** The part of a reading that one contract is billed for. */
public record Billable(Contract contract, Reading reading, BillingPeriod period) {
  /**
   * Beyond this, a reading date has been passed over, and the period is a whole one that ran late.
   */
  private static final int LONGEST_TO_REGULAR_READING = 45;

  /** How many days before its nominal date a regular reading may be taken. */
  private static final int EARLIEST_READING = 5;

  /** Empty if the contract supplied on none of the reading's days. */
  public static Optional<Billable> of(Contract contract, Reading reading) {
    return BillingPeriod.of(
            reading.days(), monthOf(contract, reading), contract.start(), contract.end())
        .map(period -> new Billable(contract, reading, period));
  }

  public Days days() {
    return period.days();
  }

  /** The contract as it stood on the last billed day. */
  public ContractVersion version() {
    return contract.on(days().last());
  }

  /** A short last period belongs to the month of the regular reading that would have closed it. */
  private static YearMonth monthOf(Contract contract, Reading reading) {
    LocalDate closing = reading.days().closing();
    if (reading.isMonthGiven() || !closing.equals(contract.end())) {
      return reading.billMonth();
    }
    ContractVersion version = contract.on(reading.days().last());
    YearMonth month = YearMonth.from(closing);
    LocalDate first = reading.days().first();
    LocalDate nominal = version.readingDate(month);
    boolean openedByIt =
        first.isAfter(contract.start()) && !first.plusDays(EARLIEST_READING).isBefore(nominal);
    if (!nominal.isBefore(closing) && !openedByIt) {
      return month;
    }
    LocalDate regular = version.readingDate(month.plusMonths(1));
    return regular.isAfter(first.plusDays(LONGEST_TO_REGULAR_READING))
        ? month
        : month.plusMonths(1);
  }
}
