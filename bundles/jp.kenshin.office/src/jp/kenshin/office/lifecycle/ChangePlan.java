package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.Change;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractRules;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Histories;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Changes the plan, the size or the prices from a day on. */
public final class ChangePlan extends Step {
  private static final Field PLAN = ContractFields.PLAN.optional();
  private static final Field DAY = StepFields.on("変更日", "Takes effect on");
  private static final Field CLEAR =
      Field.of(
          "clear",
          "未設定に戻す項目（例: kw,reserve）",
          "Fields to leave empty, such as kw,reserve",
          FieldType.TEXT);

  public ChangePlan() {
    super(
        Workflow.CONTRACT,
        "contract change",
        Text.of("プラン・契約容量・単価を変更する", "Change the plan, size or prices"),
        "--ampere 40");
  }

  @Override
  public List<Field> options() {
    return List.of(PLAN, DAY, StepFields.AGREED, Eligibility.EXCEPTION, CLEAR);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    return tariff.contractFields().stream().map(Field::optional).toList();
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.running();
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Contract contract = dossier.contract();
    TariffSet tariff = dossier.tariff();
    ContractTerms terms = dossier.terms().contracts();
    ContractHistory history = dossier.history();
    LocalDate today = dossier.today();
    LocalDate day =
        given
            .findDate(DAY)
            .orElseGet(() -> terms.changeDay(history, today, given.only(tariff.contractFields())));
    day = day.isBefore(contract.start()) && !given.has(DAY) ? contract.start() : day;
    Dated.requireDay(dossier, day, given.isYes(StepFields.AGREED));
    ContractVersion before = contract.on(day);
    ContractVersion wanted = new ContractVersion(day, wanted(dossier, before.values(), given));
    if (wanted.values().equals(before.values())) {
      return trail.nothing(Dated.unchanged(day));
    }
    Contract next = contract.changedFrom(day, wanted.values());
    dossier.book().check(next);
    List<Text> warnings = Eligibility.check(dossier, contract.area(), wanted, before, given);
    Ruling ruling =
        terms.change(
            history,
            new Change(today, Histories.stretch(wanted, tariff), given.isYes(StepFields.AGREED)));
    trail.note(DAY, day);
    trail.save(next);
    trail.charge(ruling, null);
    Outcome outcome = Dated.outcome(dossier, day, before.values(), wanted.values(), warnings);
    if (dossier.terms().settlement().isEarlyReduction(dossier.history(), day)) {
      outcome =
          outcome.warning(
              Text.of(
                  "1 年未満での減少です。{0} の前日まで請求した後に reduction settle で精算してください",
                  "This reduces the contract within a year; once the days before {0} are billed, settle it with reduction settle",
                  day));
    }
    return trail.withMoney(Trail.noting(outcome, ruling));
  }

  /** A new plan keeps only the fields that it reads. */
  private Values wanted(Dossier dossier, Values before, Values given) {
    List<Field> declared = dossier.tariff().contractFields();
    Plans plans = dossier.tx().plans();
    Area area = dossier.contract().area();
    PlanId plan = new ContractRules(plans).resolve(given.textOr(PLAN, before.text(PLAN)), area);
    Values wanted = before.with(PLAN.name(), plan.toString());
    if (!plan.toString().equals(before.text(PLAN))) {
      Values read = before.only(plans.find(plan, area).map(Plan::fields).orElse(declared));
      for (Field field : declared) {
        wanted = wanted.with(field.name(), read.textOr(field, ""));
      }
    }
    for (String name : given.textOr(CLEAR, "").split("[,、\\s]+")) {
      if (!name.isEmpty() && declared.stream().noneMatch(field -> field.name().equals(name))) {
        throw CLEAR.refuse(
            Text.of("{0} はこの料金セットの項目ではありません", "{0} is no field of this tariff set", name));
      }
      wanted = wanted.with(name, "");
    }
    return wanted.with(given.only(declared));
  }
}
