package jp.kenshin.office.suspensions;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Records that supply was cut or limited for the grid's sake. Any discount is for rating. */
public final class RecordCurtailment extends Step {
  private static final String TYPE = "curtailment";
  private static final Field DAY = StepFields.on("制限・中止の日", "Day of the curtailment");

  public RecordCurtailment() {
    super(
        Workflow.SUSPENSION,
        "curtailment record",
        Text.of("供給の制限・中止を記録する", "Record a curtailment"),
        "--on 2025-08-05",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> options() {
    return List.of(DAY);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.events().stream()
        .filter(type -> type.name().equals(TYPE))
        .flatMap(type -> type.fields().stream())
        .toList();
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    clause(dossier);
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Values.of(DAY.name(), dossier.today().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    LocalDate day = StepFields.suppliedDay(given, dossier);
    SupplyEvent event = new SupplyEvent(TYPE, day, day, given.only(declaredBy(dossier.tariff())));
    if (dossier.events().contains(event)) {
      return trail.nothing(
          Outcome.of("同じ内容で記録済みです。何も変更していません", "That is recorded already; nothing was changed"));
    }
    trail.note(DAY, day);
    trail.add(event);
    Outcome outcome =
        Outcome.of("{0} の供給の制限・中止を記録しました", "Recorded a curtailment on {0}", day)
            .with("day", DAY.label(), Cell.date(day), clause(dossier));
    return dossier.mindingBills(outcome, day);
  }

  private static Clause clause(Dossier dossier) {
    Clause clause = dossier.terms().suspensions().curtailment();
    if (clause == null) {
      throw Refusal.of("この約款には供給の制限・中止の定めがありません", "These terms provide for no curtailment");
    }
    return clause;
  }
}
