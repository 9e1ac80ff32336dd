package jp.kenshin.office.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.FraudPenalty;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Charges a multiple of what fraud evaded. */
public final class ChargeFraud extends Step {
  private static final Provision<FraudPenalty> RULE =
      new Provision<>(
          SettlementTerms::fraud,
          Text.of(
              "この約款には不正使用の違約金の定めがありません。一般送配電事業者の違約金は charge pass で請求します",
              "These terms set no penalty for fraud; pass on the grid operator's with charge pass"));
  private static final Field FROM =
      Field.of("from", "不正使用の初日", "First day of the fraud", FieldType.DATE).required();
  private static final Field ASSUMED =
      Field.of(
          "assumed",
          "期間は確認できず、当社が決定した",
          "The period is not known, and was assumed",
          FieldType.YES_NO);
  private static final Field EVADED =
      StepFields.yen("evaded", "免れた金額（別途算定した場合）", "The amount evaded, if worked out elsewhere");
  private static final Field COSTS = StepFields.yen("costs", "調査費用", "Cost of the investigation");

  public ChargeFraud() {
    super(
        Workflow.SETTLEMENT,
        "fraud charge",
        Text.of("不正使用の違約金を請求する", "Charge the penalty for fraud"),
        "--from 2025-02-10 --to 2025-08-09 --assumed --extra-kwh 900",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> options() {
    return List.of(FROM, Evasion.TO, ASSUMED, Evasion.EXTRA_KWH, Evasion.PLAN, EVADED);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    Optional<FraudPenalty> rule = RULE.find(tariff);
    List<Field> fields = new ArrayList<>(rule.isPresent() ? Evasion.sizes(tariff) : List.of());
    rule.filter(FraudPenalty::addsCosts).ifPresent(known -> fields.add(COSTS));
    return fields;
  }

  @Override
  public void admit(Dossier dossier) {
    RULE.require(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Days days = new Days(given.date(FROM), given.date(Evasion.TO));
    if (!dossier.contract().suppliesOn(days.first())
        || !dossier.contract().suppliesOn(days.last())
        || days.last().isAfter(dossier.today())) {
      throw FROM.refuse(
          Text.of(
              "期間は、契約期間のうち業務日付までの日にしてください",
              "the period must lie within the contract, and not after the business date"));
    }
    for (Taken earlier : dossier.standing(name())) {
      if (days.overlaps(new Days(earlier.values().date(FROM), earlier.values().date(Evasion.TO)))) {
        throw Refusal.of(
            "この期間と重なる不正使用を手続 {0} で請求済みです",
            "Fraud on some of these days was charged in step {0}", earlier.number());
      }
    }
    FraudPenalty rule = RULE.require(dossier);
    if (given.isYes(ASSUMED)) {
      rule.checkAssumed(days);
    }
    boolean rerated = Evasion.isDescribedBy(given, dossier.tariff());
    if (rerated == given.has(EVADED)) {
      throw EVADED.refuse(
          Text.of(
              "免れた金額（evaded）か、本来の使用量・プラン・契約容量（extra_kwh、plan など）のどちらか一方を指定してください",
              "give either the amount evaded, or what should have been billed: extra_kwh, plan or a size"));
    }
    Formula evaded =
        rerated
            ? new Evasion(dossier, days, given).amount(rule.clause())
            : Formula.of(StepFields.yen(given, EVADED));
    Ruling ruling = rule.on(evaded, StepFields.findYen(given, COSTS).orElse(Yen.ZERO));
    trail.charge(ruling, dossier.dueDate());
    return trail.withMoney(
        Outcome.of(
                "{0} の不正使用について {1} 円を請求しました",
                "Charged {1} yen for fraud over {0}", days, ruling.total())
            .with(
                EVADED.name(),
                Text.of("免れた金額", "Amount evaded"),
                Cell.yen(evaded.cutToYen()),
                Text.plain(evaded.toString())));
  }
}
