package jp.kenshin.desktop.internal.errands;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.form.PlanChoices;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Offers;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.contracts.EventIntake;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.reference.Catalogue;
import org.eclipse.e4.core.di.annotations.Creatable;

/** One row of any table, typed in and taken exactly as a file's row would be. */
@Creatable
public final class EntryErrands {
  @Inject private Wizards wizards;
  @Inject private Imports imports;
  @Inject private Catalogue catalogue;
  @Inject private Office office;
  @Inject private Contracts contracts;

  public void enter(String kind, Values suggested) {
    correct(kind, suggested, caller -> {});
  }

  /** For suggestions that the office must be asked for. */
  public void enter(String kind, Function<Caller, Values> suggested) {
    wizards.open(
        Text.of("手入力", "Enter by hand"),
        caller -> errand(caller, kind, acting -> {}).from(suggested.apply(caller)));
  }

  /**
   * Offers the kinds of event that the contract's tariff set declares, each with its own fields.
   */
  public void event(String contractId) {
    wizards.offer(
        Text.of("事象を記録する", "Record an event"),
        caller -> {
          List<Offers.Offer> offers =
              contracts.eventTypes(caller, contractId).stream()
                  .map(type -> Offers.Offer.open(event(contractId, type), type.clause().label()))
                  .toList();
          if (offers.isEmpty()) {
            throw Refusal.of(
                "この契約の約款には、記録する事象がありません", "This contract's terms have no events to record");
          }
          return new Offers(Words.contract(contractId), offers);
        });
  }

  /** With a check, made before each try, that the row is still as it was when it was opened. */
  public void correct(String kind, Values row, Consumer<Caller> stillSame) {
    wizards.open(
        Text.of("手入力", "Enter by hand"), caller -> errand(caller, kind, stillSame).from(row));
  }

  private Errand errand(Caller caller, String kind, Consumer<Caller> stillSame) {
    Intake intake =
        imports
            .intake(kind)
            .orElseThrow(
                () ->
                    Refusal.of(
                        "この種類は手入力できません。ファイルを取り込んでください",
                        "This kind cannot be typed in; import its file"));
    List<Field> fields = imports.fields(intake);
    Errand errand =
        Errand.of(
                Text.of("手入力: {0}", "Enter by hand: {0}", intake),
                Asked.SAVE,
                (acting, given) -> {
                  stillSame.accept(acting);
                  return Answer.of(
                      imports.enter(acting, kind, columns(kind, fields, given), List.of(given)));
                })
            .about(
                Text.of(
                    "すでにある内容と違う値を入れると、訂正になります。",
                    "Other values for a row that is already there correct it."))
            .asking(fields);
    return kind.equals("contracts")
        ? errand.offering(PlanChoices.among(catalogue.plans(caller).toList(), office))
        : errand;
  }

  private Errand event(String contractId, EventType type) {
    Values which =
        Values.of(CommonFields.CONTRACT.name(), contractId, EventIntake.TYPE.name(), type.name());
    return Errand.of(
            Words.capitalised(type),
            Asked.SAVE,
            (caller, given) -> Answer.of(imports.enter(caller, "events", given.with(which))))
        .about(type.clause())
        .asking(
            Stream.concat(Stream.of(EventIntake.FROM, EventIntake.TO), type.fields().stream())
                .toList());
  }

  /** An emptied field is cleared; but a contract's form begins empty, so there it is left alone. */
  private static Set<String> columns(String kind, List<Field> fields, Values given) {
    return kind.equals("contracts")
        ? given.byName().keySet()
        : fields.stream().map(Field::name).collect(Collectors.toSet());
  }
}
