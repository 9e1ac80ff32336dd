package jp.kenshin.tariff.solarmate.internal;

import java.util.stream.Stream;
import jp.kenshin.kernel.terms.DeclaredWorkflows;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Ground.Cause;
import jp.kenshin.kernel.terms.SuspensionTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Solar Mate's rules for contracts, deposits (§21-2), stops (§24) and settlements. */
final class SolarMateWorkflows extends DeclaredWorkflows {
  private static final DepositTerms DEPOSITS = DepositTerms.usual("§21-2①", "§21-2②", "§21-2③");

  /** Only the grid operator stops supply, so these record why it did. */
  private static final SuspensionTerms SUSPENSIONS =
      new SuspensionTerms(
          Clause.of("§24"),
          Stream.of(Cause.GRID_OPERATOR, Cause.DANGER, Cause.DAMAGE, Cause.FRAUD)
              .map(cause -> Ground.immediate(cause, "§24"))
              .toList(),
          Clause.of("§24"),
          Text.of(
              "§33-2 により契約を解除できます（contract end --reason breach）",
              "§33-2 allows termination instead (contract end --reason breach)"),
          Clause.of("§25"));

  SolarMateWorkflows() {
    super(new SolarMateContracts(), DEPOSITS, SUSPENSIONS, new SolarMateSettlement());
  }
}
