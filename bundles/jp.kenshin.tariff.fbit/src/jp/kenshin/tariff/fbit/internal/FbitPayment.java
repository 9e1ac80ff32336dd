package jp.kenshin.tariff.fbit.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.DueDates;
import jp.kenshin.kernel.payment.InterestRate;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** F-bit's due dates (§19) and late interest (§14(2)). */
public final class FbitPayment implements PaymentTerms {
  private static final int LAST_EARLY_READING_DAY = 5;
  private static final int EARLY_DUE_DAY = 25;
  private static final int LATE_DUE_DAY = 15;
  private static final int DEBIT_DAY = 27;
  private static final int DAYS_WHEN_INSOLVENT = 7;
  private static final InterestRate INTEREST =
      new InterestRate(
          Text.of("延滞利息", "Late interest"),
          Percent.of(10),
          BigDecimal.valueOf(365),
          Clause.of("§14(2)"));

  @Override
  public LocalDate dueDate(Issue issue) {
    LocalDate due = regular(issue);
    for (SupplyEvent event : issue.events()) {
      if (isInsolvent(event, issue)) {
        LocalDate week = issue.closing().plusDays(DAYS_WHEN_INSOLVENT);
        LocalDate soonest = week.isBefore(issue.issued()) ? issue.issued() : week;
        LocalDate limit = issue.calendar().bankDayOnOrAfter(soonest);
        return limit.isBefore(due) ? limit : due;
      }
    }
    return due;
  }

  @Override
  public Optional<WorkedCharge> lateInterest(LatePayment late) {
    return late.isBill()
        ? Optional.of(INTEREST.on(late.partBeforeTax(), late.days()))
        : Optional.empty();
  }

  private static LocalDate regular(Issue issue) {
    boolean early = issue.closing().getDayOfMonth() <= LAST_EARLY_READING_DAY;
    YearMonth month = YearMonth.from(issue.closing()).plusMonths(early ? 0 : 1);
    int byTransfer = early ? EARLY_DUE_DAY : LATE_DUE_DAY;
    return DueDates.bankDayFrom(
        month, issue.method() == PaymentMethod.DEBIT ? DEBIT_DAY : byTransfer, issue);
  }

  /** §19(4): charges that arise once the cause is gone are treated as usual. */
  private static boolean isInsolvent(SupplyEvent event, Issue issue) {
    LocalDate last = event.last();
    return DueDates.INSOLVENCY.equals(event.type())
        && !event.first().isAfter(issue.issued())
        && (last == null || !issue.closing().isAfter(last));
  }
}
