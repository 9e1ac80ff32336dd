package jp.kenshin.tariff.fbit.internal;

import java.math.BigDecimal;
import java.util.List;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.InterestRate;
import jp.kenshin.kernel.terms.DeclaredWorkflows;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Ground.Cause;
import jp.kenshin.kernel.terms.Ground.Payment;
import jp.kenshin.kernel.terms.SuspensionTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** F-bit's rules for contracts, deposits (§21), suspensions (§27, §28) and settlements. */
final class FbitWorkflows extends DeclaredWorkflows {
  private static final int DAYS_OF_NOTICE = 5;

  private static final DepositTerms DEPOSITS =
      DepositTerms.usual("§21(1)", "§21(2)", "§21(3)")
          .bearing(
              new InterestRate(
                  Text.of("保証金の利息", "Interest on the deposit"),
                  Percent.of("0.05"),
                  BigDecimal.valueOf(365),
                  Clause.of("§21(4)")));

  private static final SuspensionTerms SUSPENSIONS =
      new SuspensionTerms(
          Clause.of("§27"),
          List.of(
              conduct(Ground.immediate(Cause.DANGER, "§27(1)①")),
              conduct(Ground.immediate(Cause.DAMAGE, "§27(1)②")),
              debt(Cause.NON_PAYMENT, "§27(2)①"),
              debt(Cause.OTHER_DEBT, "§27(2)②"),
              conduct(Ground.afterWarning(Cause.HAZARD, "§27(3)①")),
              conduct(Ground.afterWarning(Cause.FRAUD, "§27(3)②")),
              conduct(Ground.afterWarning(Cause.ACCESS, "§27(3)③")),
              conduct(Ground.afterWarning(Cause.INTERFERENCE, "§27(3)④")),
              conduct(Ground.afterWarning(Cause.BREACH, "§27(3)⑤")),
              conduct(Ground.afterWarning(Cause.MISUSE, "§27(4)"))),
          Clause.of("§28"),
          Text.EMPTY,
          Clause.of("§31"));

  FbitWorkflows() {
    super(new FbitContracts(), DEPOSITS, SUSPENSIONS, new FbitSettlement());
  }

  private static Ground conduct(Ground ground) {
    return ground.resumingAfter(Payment.ARISING_DEBTS);
  }

  private static Ground debt(Cause cause, String clause) {
    return Ground.afterNotice(cause, DAYS_OF_NOTICE, clause)
        .whileOverdue()
        .resumingAfter(Payment.OVERDUE_DEBTS);
  }
}
