package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Puts off the start of supply, at the customer's cost where the terms say so. */
public final class Postpone extends Step {
  private static final Field DAY = StepFields.on("新しい供給開始日", "New start").required();
  private static final Field BY_CUSTOMER =
      Field.of("by_customer", "お客さまの責めによる延期", "The customer is the cause", FieldType.YES_NO);

  public Postpone() {
    super(
        Workflow.CONTRACT,
        "contract postpone",
        Text.of("供給開始を延期する", "Postpone the start"),
        "--on 2025-09-01 --by-customer");
  }

  @Override
  public List<Field> options() {
    return List.of(DAY, BY_CUSTOMER);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.workflows().contracts().delayFields();
  }

  @Override
  public void admit(Dossier dossier) {
    ContractState.require(dossier, ContractState.ACCEPTED);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    LocalDate old = dossier.contract().start();
    LocalDate day = given.date(DAY);
    if (!day.isAfter(old)) {
      throw DAY.refuse(
          Text.of("現在の供給開始日 {0} より後の日にしてください", "it must be after the present start, {0}", old));
    }
    Ruling ruling =
        given.isYes(BY_CUSTOMER)
            ? dossier
                .terms()
                .contracts()
                .delayedStart(dossier.history(), Days.until(old, day), given)
            : Ruling.NOTHING;
    trail.save(dossier.contract().startingOn(day));
    trail.charge(ruling, null);
    return trail.withMoney(
        Trail.noting(
            Outcome.of("供給開始を {0} から {1} に延期しました", "Postponed the start from {0} to {1}", old, day),
            ruling));
  }
}
