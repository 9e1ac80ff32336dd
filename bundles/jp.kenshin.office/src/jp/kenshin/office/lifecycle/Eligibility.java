package jp.kenshin.office.lifecycle;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractRules;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.steps.Dossier;
import org.eclipse.jdt.annotation.Nullable;

/** Whether a newcomer may have a plan. Imported contracts are only warned of the same things. */
final class Eligibility {
  /** Terms give their ranges of size "as a rule". A closed plan stays closed. */
  static final Field EXCEPTION =
      Field.of(
          "exception", "適用範囲の例外として認める", "Allow a site outside the plan's range", FieldType.YES_NO);

  private Eligibility() {}

  /**
   * Refuses a closed plan or a site that the plan is not for, and returns the warnings.
   *
   * @param before what the contract had, whose faults do not count against it; null for a new one
   */
  static List<Text> check(
      Dossier dossier,
      Area area,
      ContractVersion wanted,
      @Nullable ContractVersion before,
      Values given) {
    Plan plan;
    try {
      plan = dossier.tx().plans().require(wanted.plan(), area);
    } catch (MissingInput missing) {
      throw ContractFields.PLAN.refuse(missing.reason());
    }
    List<Finding> findings = new ArrayList<>(plan.check(wanted.values().only(plan.fields())));
    if (before != null && before.plan().equals(wanted.plan())) {
      findings.removeAll(plan.check(before.values().only(plan.fields())));
    } else if (!plan.isOpen()) {
      throw ContractFields.PLAN.refuse(
          Text.of("{0} は新規の受付を終了しています", "{0} is closed to new applicants", plan));
    }
    for (Finding finding : findings) {
      if (finding.severity() != Finding.Severity.WARNING && !given.isYes(EXCEPTION)) {
        throw new FieldRefusal(
            finding.field(),
            Text.of(
                "{0}（例外を認める場合は exception）",
                "{0}; to make an exception, say so (exception)", finding.message()));
      }
    }
    return findings.stream().map(Finding::message).toList();
  }

  /** The same for a new contract, with a warning for each of the customer's that is in arrears. */
  static List<Text> checkNew(Dossier dossier, Contract draft, Values given) {
    new ContractRules(dossier.tx().plans()).check(draft);
    List<Text> warnings =
        new ArrayList<>(check(dossier, draft.area(), draft.latest(), null, given));
    for (Contract other : dossier.tx().store(ContractStore.class).ofCustomer(draft.customerId())) {
      Yen overdue = dossier.accounts().read(other.id()).overdueTotal(dossier.today());
      if (overdue.isPositive()) {
        warnings.add(
            Text.of(
                "このお客さまの契約 {0} に {1} 円の延滞があります",
                "The customer's contract {0} has {1} yen overdue", other.id(), overdue));
      }
    }
    return warnings;
  }
}
