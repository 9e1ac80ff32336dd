package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Charges for capacity that was given up within a year, once the days before that are billed. */
public final class SettleReduction extends Step {
  public static final String NAME = "reduction settle";

  public SettleReduction() {
    super(
        Workflow.SETTLEMENT, NAME, Text.of("1年未満の減少を精算する", "Settle a reduction within a year"), "");
  }

  /** The days of the early reductions that are not yet settled, oldest first. */
  public static List<LocalDate> pending(Dossier dossier, ContractHistory history) {
    Set<LocalDate> settled =
        dossier.standing(NAME).stream()
            .map(taken -> taken.values().date(StepFields.ON))
            .collect(Collectors.toSet());
    SettlementTerms terms = dossier.terms().settlement();
    return history.stretches().stream()
        .skip(1)
        .map(Stretch::from)
        .filter(
            day ->
                !settled.contains(day)
                    && dossier.contract().suppliesOn(day)
                    && terms.isEarlyReduction(history, day))
        .toList();
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.workflows().settlement().reductionFields();
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.requireUnsettled();
    LocalDate day = next(dossier);
    if (dossier.billedUntil().isBefore(day)) {
      throw Refusal.of(
          "{0} の減少は、その前日まで請求した後に精算できます",
          "The reduction of {0} can be settled once the days before it are billed", day);
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    LocalDate day = next(dossier);
    Ruling ruling = dossier.terms().settlement().reduction(dossier.history(), day, given);
    trail.note(StepFields.ON, day);
    trail.charge(ruling, dossier.dueDate());
    return trail.withMoney(
        Trail.noting(
            Outcome.of(
                "{0} の減少を精算しました: {1} 円",
                "Settled the reduction of {0}: {1} yen", day, ruling.total()),
            ruling));
  }

  private static LocalDate next(Dossier dossier) {
    return pending(dossier, dossier.history()).stream()
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "契約 {0} に、精算すべき 1 年未満の減少はありません",
                    "The contract {0} has no reduction within a year to settle", dossier.id()));
  }
}
