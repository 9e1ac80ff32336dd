package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Confirms that supply began, on the agreed day or another. */
public final class Start extends Step {
  public static final String NAME = "contract start";

  private static final Field DAY = StepFields.on("供給開始日", "Day on which supply began");

  public Start() {
    super(Workflow.CONTRACT, NAME, Text.of("供給開始を確認する", "Confirm the start of supply"), "");
  }

  @Override
  public List<Field> options() {
    return List.of(DAY);
  }

  @Override
  public void admit(Dossier dossier) {
    ContractState.require(dossier, ContractState.ACCEPTED);
  }

  @Override
  public Values suggest(Dossier dossier) {
    return Values.of(DAY.name(), dossier.contract().start().toString());
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    LocalDate day = StepFields.pastDay(suggest(dossier).with(given), dossier.today());
    if (!day.equals(dossier.contract().start())) {
      trail.save(dossier.contract().startingOn(day));
    }
    trail.note(DAY, day);
    return Renew.withTerm(Outcome.of("{0} に供給を開始しました", "Supply began on {0}", day), dossier, day);
  }
}
