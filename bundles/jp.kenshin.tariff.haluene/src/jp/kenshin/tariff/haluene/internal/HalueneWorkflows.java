package jp.kenshin.tariff.haluene.internal;

import java.time.Period;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.terms.DeclaredWorkflows;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Ground.Cause;
import jp.kenshin.kernel.terms.Ground.Payment;
import jp.kenshin.kernel.terms.RefundGuarantee;
import jp.kenshin.kernel.terms.SuspensionTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Haluene's rules for contracts, deposits (§15), suspensions (§31) and settlements. */
final class HalueneWorkflows extends DeclaredWorkflows {
  private static final int DAYS_OF_WARNING = 5;

  private static final DepositTerms DEPOSITS =
      new DepositTerms(
          3,
          Clause.of("§15-1"),
          Period.ofMonths(3),
          Clause.of("§15-5"),
          false,
          Clause.of("§15-4"),
          null);

  private static final SuspensionTerms SUSPENSIONS =
      new SuspensionTerms(
          Clause.of("§31"),
          List.of(
              immediate(Cause.DANGER, "§31-1①"),
              immediate(Cause.DAMAGE, "§31-1②"),
              immediate(Cause.CONNECTION, "§31-1③"),
              immediate(Cause.BREACH, "§31-1④"),
              warned(Cause.HAZARD, "§31-2①"),
              warned(Cause.FRAUD, "§31-2②"),
              warned(Cause.INELIGIBLE, "§31-2③"),
              warned(Cause.NON_PAYMENT, "§31-2④").whileOverdue()),
          Clause.of("§31-3"),
          Text.EMPTY,
          Clause.of("§30, §32"));

  HalueneWorkflows() {
    super(new HalueneContracts(), DEPOSITS, SUSPENSIONS, new HalueneSettlement());
  }

  @Override
  public Optional<RefundGuarantee> guarantee() {
    return Optional.of(new HalueneGuarantee());
  }

  private static Ground immediate(Cause cause, String clause) {
    return Ground.immediate(cause, clause).resumingAfter(Payment.ARISING_DEBTS);
  }

  private static Ground warned(Cause cause, String clause) {
    return Ground.afterNotice(cause, DAYS_OF_WARNING, clause).resumingAfter(Payment.OVERDUE_DEBTS);
  }
}
