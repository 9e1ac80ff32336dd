package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.Paperwork;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Accepts an application, which makes the contract. */
public final class Accept extends Step {
  public static final String NAME = "contract accept";

  private static final Field START = ContractFields.START.optional();

  public Accept() {
    super(Workflow.CONTRACT, NAME, Text.of("申込を承諾する", "Accept the application"), "");
  }

  @Override
  public List<Field> options() {
    return List.of(START);
  }

  @Override
  public void admit(Dossier dossier) {
    ContractState.require(dossier, ContractState.APPLIED);
    List<Paperwork> missing = RecordPaperwork.missing(dossier, true);
    if (!missing.isEmpty()) {
      Paperwork paper = missing.get(0);
      throw Refusal.under(
          paper.clause(),
          Text.of(
              "契約の前に「{0}」が必要です。contract paperwork {1} --document {2} で記録してください",
              "one document is due first ({0}); record it with contract paperwork {1} --document {2}",
              paper,
              dossier.id(),
              paper.name()));
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Values.of(START.name(), Apply.draft(dossier).start().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Contract draft = Apply.draft(dossier);
    LocalDate start = given.findDate(START).orElse(draft.start());
    List<Text> warnings =
        Eligibility.checkNew(
            dossier, draft, dossier.last(Dossier.APPLICATION).orElseThrow().values());
    int revision = dossier.findContract().map(Contract::revision).orElse(0);
    List<ContractVersion> versions = List.of(new ContractVersion(start, draft.latest().values()));
    trail.save(
        new Contract(
            draft.id(),
            draft.customerId(),
            draft.supplyPoint(),
            start,
            null,
            false,
            versions,
            revision));
    Outcome outcome =
        new Outcome(
                Text.of(
                    "申込を承諾しました。供給開始は {0} です",
                    "Accepted the application; supply starts on {0}", start),
                List.of(),
                warnings)
            .with("start", START.label(), Cell.date(start));
    return RecordPaperwork.listing(
        Renew.withTerm(outcome, dossier, start), RecordPaperwork.missing(dossier, false));
  }
}
