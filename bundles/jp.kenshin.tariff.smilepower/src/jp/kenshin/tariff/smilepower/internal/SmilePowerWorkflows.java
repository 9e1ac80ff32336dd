package jp.kenshin.tariff.smilepower.internal;

import java.util.List;
import jp.kenshin.kernel.terms.DeclaredWorkflows;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Ground.Cause;
import jp.kenshin.kernel.terms.SuspensionTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Smile Power's rules for contracts, deposits (§24), suspensions (§28, §29) and settlements. */
final class SmilePowerWorkflows extends DeclaredWorkflows {
  private static final DepositTerms DEPOSITS = DepositTerms.usual("§24(1)", "§24(2)", "§24(3)");

  private static final SuspensionTerms SUSPENSIONS =
      new SuspensionTerms(
          Clause.of("§28"),
          List.of(
              Ground.immediate(Cause.DANGER, "§28(1)イ"),
              Ground.immediate(Cause.DAMAGE, "§28(1)ロ"),
              Ground.afterWarning(Cause.HAZARD, "§28(2)イ"),
              Ground.afterWarning(Cause.FRAUD, "§28(2)ロ"),
              Ground.afterWarning(Cause.MISUSE, "§28(2)ハ")),
          Clause.of("§29"),
          Text.of(
              "§40 により 15 日前に通知して契約を解除できます（contract end --reason breach）",
              "§40 allows termination on 15 days' notice instead (contract end --reason breach)"),
          Clause.of("§32"));

  SmilePowerWorkflows() {
    super(new SmilePowerContracts(), DEPOSITS, SUSPENSIONS, new SmilePowerSettlement());
  }
}
