package jp.kenshin.office.settlement;

import java.util.Optional;
import java.util.function.Function;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Dossier;

/**
 * A rule that a step needs, and that only some terms have.
 *
 * @param missing what a clerk is told under the others
 */
record Provision<T>(Function<SettlementTerms, Optional<T>> lookup, Text missing) {
  Optional<T> find(TariffSet tariff) {
    return lookup.apply(tariff.workflows().settlement());
  }

  /** Refuses an unknown contract, and one whose terms do not have the rule. */
  T require(Dossier dossier) {
    dossier.contract();
    return find(dossier.tariff()).orElseThrow(() -> new Refusal(missing));
  }
}
