package jp.kenshin.office.workflows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.deposits.OffsetDeposit;
import jp.kenshin.office.deposits.RequestDeposit;
import jp.kenshin.office.deposits.ReturnDeposit;
import jp.kenshin.office.deposits.TakeDeposit;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.lifecycle.Accept;
import jp.kenshin.office.lifecycle.Apply;
import jp.kenshin.office.lifecycle.ChangeDetails;
import jp.kenshin.office.lifecycle.ChangePlan;
import jp.kenshin.office.lifecycle.Drop;
import jp.kenshin.office.lifecycle.EndContract;
import jp.kenshin.office.lifecycle.Postpone;
import jp.kenshin.office.lifecycle.RecordPaperwork;
import jp.kenshin.office.lifecycle.RecordParticulars;
import jp.kenshin.office.lifecycle.Renew;
import jp.kenshin.office.lifecycle.Start;
import jp.kenshin.office.lifecycle.WorkOutSize;
import jp.kenshin.office.settlement.AgreeUsage;
import jp.kenshin.office.settlement.AssignDebts;
import jp.kenshin.office.settlement.ChargeFraud;
import jp.kenshin.office.settlement.Compensate;
import jp.kenshin.office.settlement.GuarantorPays;
import jp.kenshin.office.settlement.Insolvency;
import jp.kenshin.office.settlement.PassOnCost;
import jp.kenshin.office.settlement.Quote;
import jp.kenshin.office.settlement.Settle;
import jp.kenshin.office.settlement.SettleGuarantee;
import jp.kenshin.office.settlement.SettleReduction;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.suspensions.EndSuspension;
import jp.kenshin.office.suspensions.GiveNotice;
import jp.kenshin.office.suspensions.RecordCurtailment;
import jp.kenshin.office.suspensions.StartSuspension;
import jp.kenshin.office.suspensions.WithdrawNotice;

/** Every step, each workflow's in the order of its usual course. */
public final class AllSteps {
  public static final List<Step> ALL =
      List.of(
          new WorkOutSize(),
          new Apply(),
          new RecordPaperwork(),
          new Accept(),
          Drop.decline(),
          Drop.withdraw(),
          new Postpone(),
          new Start(),
          new RecordParticulars(),
          new ChangePlan(),
          ChangeDetails.contact(),
          ChangeDetails.payment(),
          ChangeDetails.transfer(),
          new Renew(),
          new EndContract(),
          new RequestDeposit(),
          TakeDeposit.first(),
          TakeDeposit.topUp(),
          new OffsetDeposit(),
          new ReturnDeposit(),
          new GiveNotice(),
          new WithdrawNotice(),
          new StartSuspension(),
          new EndSuspension(),
          new RecordCurtailment(),
          new Quote(),
          new Settle(),
          new SettleReduction(),
          new SettleGuarantee(),
          new ChargeFraud(),
          new AgreeUsage(),
          new PassOnCost(),
          new Compensate(),
          Insolvency.start(),
          Insolvency.end(),
          new GuarantorPays(),
          new AssignDebts());

  private AllSteps() {}

  public static Step named(String name) {
    return ALL.stream()
        .filter(step -> step.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Refusal.of("手続「{0}」はありません", "There is no step \"{0}\"", name));
  }

  /** A step's inputs under one tariff set: its arguments, its options, the set's own, and why. */
  static List<Field> fields(Step step, TariffSet tariff) {
    return fields(step, step.declaredBy(tariff));
  }

  /** The same under any of several sets, where it is not yet known which applies. */
  static List<Field> fields(Step step, InstalledSets sets) {
    return fields(
        step,
        CommonFields.merged(
            sets.all().stream().flatMap(set -> step.declaredBy(set.tariff()).stream())));
  }

  private static List<Field> fields(Step step, List<Field> declared) {
    List<Field> why = step.is(Step.Trait.ENQUIRY) ? List.of() : List.of(StepFields.WHY);
    Map<String, Field> byName = new LinkedHashMap<>();
    Stream.of(step.arguments(), step.options(), declared, why)
        .flatMap(List::stream)
        .forEach(field -> byName.putIfAbsent(field.name(), field));
    return List.copyOf(byName.values());
  }
}
