package jp.kenshin.tariff.haluene.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.DueDates;
import jp.kenshin.kernel.payment.InterestRate;
import jp.kenshin.kernel.payment.InvoiceDeadline;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.supply.PaymentMethod;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Haluene's invoice deadline (§13-3), due dates (§13-7, §13-8) and late interest (§13-4). */
public final class HaluenePayment implements PaymentTerms {
  private static final int DEBIT_DAY = 28;
  private static final InvoiceDeadline TENTH_BUSINESS_DAY =
      new InvoiceDeadline(10, Clause.of("§13-3"));
  private static final InterestRate INTEREST =
      new InterestRate(
          Text.of("支払遅延利息", "Late interest"),
          Percent.of(10),
          BigDecimal.valueOf(365),
          Clause.of("§13-4"));

  @Override
  public LocalDate dueDate(Issue issue) {
    int day = issue.method() == PaymentMethod.DEBIT ? DEBIT_DAY : DueDates.LAST_DAY;
    return DueDates.bankDayFrom(YearMonth.from(issue.issued()), day, issue);
  }

  @Override
  public Optional<InvoiceDeadline> invoiceDeadline() {
    return Optional.of(TENTH_BUSINESS_DAY);
  }

  @Override
  public Optional<WorkedCharge> lateInterest(LatePayment late) {
    return late.isBill()
        ? Optional.of(INTEREST.on(late.partBeforeTax(), late.days()))
        : Optional.empty();
  }
}
