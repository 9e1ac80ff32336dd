package jp.kenshin.tariff.smilepower.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Fee;
import jp.kenshin.kernel.payment.InterestRate;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Smile Power's due date (§21), late interest (§23) and fees for papers (§49). */
public final class SmilePowerPayment implements PaymentTerms {
  private static final int DAYS_TO_PAY = 30;
  private static final int DAYS_OF_GRACE = 30;
  private static final InterestRate INTEREST =
      new InterestRate(
          Text.of("延滞利息", "Late interest"),
          Percent.of(10),
          new BigDecimal("365.25"),
          Clause.of("§23"));
  private static final Clause FEES = Clause.of("§49(2)");

  @Override
  public LocalDate dueDate(Issue issue) {
    return issue.issued().plusDays(DAYS_TO_PAY);
  }

  @Override
  public Optional<WorkedCharge> lateInterest(LatePayment late) {
    if (!late.isBill() || late.debitedLate() || late.days() <= DAYS_OF_GRACE) {
      return Optional.empty();
    }
    // The surcharge holds tax of its own, which must not be taken off twice.
    Formula otherTax =
        Formula.of(Tax.includedIn(late.total(), late.taxRate()))
            .minus(Tax.includedIn(late.surcharge(), late.taxRate()));
    Formula base = Formula.of(late.total()).minus(late.surcharge()).minus(otherTax);
    return Optional.of(INTEREST.on(late.shareOf(base), late.days()));
  }

  @Override
  public Optional<Fee> fee(Paper paper) {
    return Optional.of(
        switch (paper) {
          case REMINDER -> new Fee(Text.of("督促状発行手数料", "Reminder fee"), Yen.of(300), FEES);
          case REISSUE -> new Fee(Text.of("請求書再発行手数料", "Reissue fee"), Yen.of(300), FEES);
          case CERTIFICATE ->
              new Fee(Text.of("支払証明書発行手数料", "Payment certificate fee"), Yen.of(1000), FEES);
        });
  }
}
