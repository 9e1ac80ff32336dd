package jp.kenshin.office.lifecycle;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import org.osgi.service.component.annotations.Component;

/** Takes in the particulars of many contracts at once, as when an office moves in. */
@Component
public final class ParticularsIntake implements Intake {
  private static final Step STEP = new RecordParticulars();

  @Override
  public String kind() {
    return "particulars";
  }

  @Override
  public Text label() {
    return Text.of("契約期間・保証人など", "Terms, guarantors and the like");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    List<Field> fields = new ArrayList<>(List.of(CommonFields.CONTRACT));
    fields.addAll(
        CommonFields.merged(
            sets.all().stream().flatMap(set -> STEP.declaredBy(set.tariff()).stream())));
    return fields;
  }

  @Override
  public RowSink begin(Batch batch) {
    Repeats<String, Values> repeats = new Repeats<>();
    return (row, values) -> {
      Dossier dossier = new Dossier(batch.tx(), batch.caller(), values.text(CommonFields.CONTRACT));
      repeats.refuseOther(row, dossier.id(), values);
      STEP.admit(dossier);
      List<Field> declared = STEP.declaredBy(dossier.tariff());
      Values given = values.with(CommonFields.CONTRACT.name(), "");
      StepFields.check(declared, given);
      Trail trail = new Trail(dossier);
      boolean isFirst = dossier.last(STEP.name()).isEmpty();
      Text summary = STEP.take(dossier, given, trail).summary();
      if (trail.record(STEP.name(), given, summary).isEmpty()) {
        batch.unchanged();
      } else if (isFirst) {
        batch.added();
      } else {
        batch.changed(summary);
      }
    };
  }
}
