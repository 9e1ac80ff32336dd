package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.InterestRate;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The rules for a deposit (保証金).
 *
 * @param capMonths the most that may be held, in expected monthly bills
 * @param returnWithin how long after the contract's end it may be held
 * @param offsetWhileRunning whether it may be set against overdue debt before the contract ends
 * @param interest null where none is paid
 */
public record DepositTerms(
    int capMonths,
    Clause capClause,
    Period returnWithin,
    Clause returnClause,
    boolean offsetWhileRunning,
    Clause offsetClause,
    @Nullable InterestRate interest) {

  /** Part of a deposit, and the days for which it bears interest. */
  public record Lot(Yen amount, long days) {}

  /** The usual deposit: three months' bills, without interest, held for 60 days after the end. */
  public static DepositTerms usual(String capClause, String returnClause, String offsetClause) {
    return new DepositTerms(
        3,
        Clause.of(capClause),
        Period.ofDays(60),
        Clause.of(returnClause),
        true,
        Clause.of(offsetClause),
        null);
  }

  public DepositTerms bearing(InterestRate rate) {
    return new DepositTerms(
        capMonths, capClause, returnWithin, returnClause, offsetWhileRunning, offsetClause, rate);
  }

  public Yen cap(Yen expectedMonthly) {
    return expectedMonthly.times(capMonths);
  }

  public LocalDate returnDeadline(LocalDate endDay) {
    return endDay.plus(returnWithin);
  }

  /** The interest on what is returned or set off together, cut to the yen once. */
  public Optional<WorkedCharge> interestOn(List<Lot> lots) {
    InterestRate rate = interest;
    if (rate == null) {
      return Optional.empty();
    }
    return lots.stream()
        .map(lot -> rate.on(Formula.of(lot.amount()), lot.days()).formula())
        .reduce(Formula::plus)
        .map(sum -> new WorkedCharge(rate.label(), sum, TaxTreatment.NONE, rate.clause()));
  }
}
