package jp.kenshin.office.lifecycle;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Differences;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Histories;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records the facts about a contract that its terms ask for and no bill needs. */
public final class RecordParticulars extends Step {
  public RecordParticulars() {
    super(
        Workflow.CONTRACT,
        Dossier.PARTICULARS,
        Text.of("契約期間・保証人などを登録する", "Record the term, a guarantor and the like"),
        "");
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.workflows().contracts().particulars();
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    if (declaredBy(dossier.tariff()).isEmpty()) {
      throw Refusal.of("この約款には、ほかに登録する事項はありません", "These terms ask for no further particulars");
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    return dossier.agreement().particulars().only(declaredBy(dossier.tariff()));
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Values before = suggest(dossier);
    Values after = before.with(given.only(declaredBy(dossier.tariff())));
    if (after.equals(before)) {
      return trail.nothing(Dated.unchanged(dossier.today()));
    }
    trail.note(after);
    Outcome outcome =
        Outcome.of("登録しました: {0}", "Recorded for {0}", Differences.of(dossier.id(), before, after));
    Agreement agreement = Histories.agreement(dossier.contract(), after, dossier.today());
    return dossier
        .terms()
        .contracts()
        .term(agreement, dossier.today())
        .map(term -> Renew.with(outcome, term))
        .orElse(outcome);
  }
}
