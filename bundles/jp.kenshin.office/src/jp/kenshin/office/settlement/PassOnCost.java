package jp.kenshin.office.settlement;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.PassThrough;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.ChargeKinds;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Charges the customer what the grid operator has billed the retailer. */
public final class PassOnCost extends Step {
  private static final Field COST =
      StepFields.choice("cost", "費用の種類", "Kind of cost", Stream.of(PassThrough.Cost.values()))
          .required();
  private static final Field REFERENCE =
      Field.of("reference", "一般送配電事業者の請求番号", "The grid operator's bill number", FieldType.CODE);
  private static final Field DUE = Field.of("due", "支払期日", "Due date", FieldType.DATE);

  public PassOnCost() {
    super(
        Workflow.SETTLEMENT,
        "charge pass",
        Text.of("一般送配電事業者の費用を請求する", "Pass on the grid operator's cost"),
        "55000 --cost works --reference W-1042",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> arguments() {
    return List.of(StepFields.YEN.required());
  }

  @Override
  public List<Field> options() {
    return List.of(REFERENCE, DUE);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return List.of(
        StepFields.choice(
                COST.name(),
                "費用の種類",
                "Kind of cost",
                tariff.workflows().settlement().passThrough().stream().map(PassThrough::cost))
            .required());
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    if (dossier.terms().settlement().passThrough().isEmpty()) {
      throw Refusal.of("この約款には費用を転嫁する定めがありません", "These terms pass no cost on");
    }
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    List<Field> identity = List.of(COST, StepFields.YEN, REFERENCE);
    for (Taken earlier : dossier.standing(name())) {
      if (earlier.values().only(identity).equals(given.only(identity))) {
        return trail.nothing(
            earlier
                .repeated()
                .warning(
                    Text.of(
                        "別の請求であれば reference で区別してください",
                        "If this is another bill, give it its own reference")));
      }
    }
    PassThrough rule =
        dossier.terms().settlement().passThrough().stream()
            .filter(known -> known.cost().code().equals(given.text(COST)))
            .findFirst()
            .orElseThrow();
    LocalDate due = given.findDate(DUE).orElseGet(dossier::dueDate);
    if (due.isBefore(dossier.today())) {
      throw DUE.refuse(
          Text.of(
              "業務日付 {0} 以降にしてください",
              "it must not be before the business date, {0}", dossier.today()));
    }
    WorkedCharge charge = rule.of(StepFields.yen(given, StepFields.YEN));
    trail.charge(
        ChargeKinds.PASS_THROUGH, charge, due, given.textOr(REFERENCE, rule.clause().toString()));
    return trail.withMoney(
        Outcome.of(
                "「{0}」{1} 円を請求しました（{2}）",
                "Charged {1} yen, {2}: {0}", charge, charge.amount(), charge.tax())
            .with("due", DUE.label(), Cell.date(due)));
  }
}
