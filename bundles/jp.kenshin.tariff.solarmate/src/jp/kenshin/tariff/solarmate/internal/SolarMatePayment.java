package jp.kenshin.tariff.solarmate.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.DueDates;
import jp.kenshin.kernel.payment.InterestRate;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Solar Mate's due date (§19-2) and late charge (§21-1). */
public final class SolarMatePayment implements PaymentTerms {
  private static final InterestRate LATE_CHARGE =
      new InterestRate(
          Text.of("遅延損害金", "Late charge"),
          Percent.of("14.6"),
          BigDecimal.valueOf(365),
          Clause.of("§21-1"));

  @Override
  public LocalDate dueDate(Issue issue) {
    YearMonth month = YearMonth.from(issue.closing()).plusMonths(1);
    return DueDates.bankDayFrom(month, DueDates.LAST_DAY, issue);
  }

  /** The clause covers every money debt, and takes no tax off. */
  @Override
  public Optional<WorkedCharge> lateInterest(LatePayment late) {
    return Optional.of(LATE_CHARGE.on(Formula.of(late.part()), late.days()));
  }
}
