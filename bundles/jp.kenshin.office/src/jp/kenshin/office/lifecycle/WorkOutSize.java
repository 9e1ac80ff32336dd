package jp.kenshin.office.lifecycle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.terms.SizeMethod;
import jp.kenshin.kernel.terms.Worked;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Works out a contract's size from its main breaker or its connected load. */
public final class WorkOutSize extends Step {
  private static final Field BREAKER =
      Field.of("breaker", "契約主開閉器の定格電流（A）", "Main breaker's rating in amperes", FieldType.INTEGER)
          .between("1", "1000");
  private static final Field WIRING =
      StepFields.choice("wiring", "供給方式", "Wiring", Stream.of(SizeMethod.Wiring.values()))
          .required();
  private static final Field LOADS =
      Field.of(
          "loads",
          "負荷設備の入力（例: 3.7,2.2）",
          "Inputs of the connected load, such as 3.7,2.2",
          FieldType.TEXT);

  public WorkOutSize() {
    super(
        Workflow.CONTRACT,
        "contract size",
        Text.of("契約容量・契約電力を算定する", "Work out the contract's size"),
        "--breaker 60 --wiring single-200",
        Trait.ENQUIRY);
  }

  @Override
  public List<Field> options() {
    return List.of(WIRING, BREAKER, LOADS);
  }

  /** An applicant needs the size before there is anything on file. */
  @Override
  public void admit(Dossier dossier) {
    if (dossier.findTariff().isPresent() && dossier.terms().contracts().sizing().isEmpty()) {
      throw Refusal.of(
          "この約款では、契約電力は協議または実量で定めます",
          "Under these terms the size is agreed or measured, and not worked out");
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    SizeMethod.Wiring wiring = Coded.parse(SizeMethod.Wiring.class, given.text(WIRING));
    if (given.has(BREAKER) == given.has(LOADS)) {
      throw BREAKER.refuse(
          Text.of("breaker と loads のどちらか一方を指定してください", "give either breaker or loads"));
    }
    Worked size;
    if (given.has(BREAKER)) {
      size = SizeMethod.ofBreaker(given.decimal(BREAKER), wiring);
    } else {
      List<BigDecimal> inputs = StepFields.numbers(given, LOADS);
      size =
          wiring == SizeMethod.Wiring.THREE_PHASE
              ? SizeMethod.ofPower(inputs)
              : SizeMethod.ofLighting(inputs);
    }
    Text clause =
        dossier
            .findTariff()
            .flatMap(tariff -> tariff.workflows().contracts().sizing())
            .map(Clause::label)
            .orElse(Text.EMPTY);
    return Outcome.of("契約の大きさは {0} です", "The size is {0}", size.value())
        .with(
            size.unit().toLowerCase(Locale.ROOT),
            Text.plain(size.unit()),
            Cell.number(size.value().decimal()),
            Text.join(" ", List.of(size.working(), clause)));
  }
}
