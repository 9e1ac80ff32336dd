package jp.kenshin.office.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.Text;

/** What a contract says of its site, and whether another plan would take it. */
record Site(Plan current, Values fields, Values given) {
  /** Why a plan is not for this site; empty if it is. */
  Optional<Text> objectionTo(Plan plan) {
    if (plan.voltage() != current.voltage()) {
      return Optional.of(Text.of("{0}のプランです", "the plan is for {0}", plan.voltage()));
    }
    if (plan.isForMotivePower() != current.isForMotivePower()) {
      return Optional.of(
          plan.isForMotivePower()
              ? Text.of("動力専用のプランです", "the plan is for motive power only")
              : Text.of("電灯のプランです", "the plan is for lighting"));
    }
    if (!plan.isOpen()) {
      return Optional.of(Text.of("新規受付を終了しています", "the plan is closed to new applicants"));
    }
    Values offered = fieldsFor(plan);
    try {
      plan.fields().forEach(field -> field.optional().check(offered));
    } catch (FieldRefusal beyond) {
      return Optional.of(about(beyond.field(), beyond.reason()));
    }
    return findings(plan, Finding.Severity.INELIGIBLE).stream().findFirst();
  }

  /** What the contract lacks for a plan to be rated. */
  List<Text> lacking(Plan plan) {
    Values offered = fieldsFor(plan);
    String absent =
        plan.fields().stream()
            .filter(field -> field.isRequired() && !offered.has(field))
            .map(field -> field.name() + "=…")
            .collect(Collectors.joining(" "));
    return absent.isEmpty()
        ? findings(plan, Finding.Severity.ERROR)
        : List.of(Text.of("{0} を指定してください", "give {0}", absent));
  }

  /** The contract's fields that a plan reads, with those given, and its size in the plan's unit. */
  Values fieldsFor(Plan plan) {
    Values all = fields.with(given);
    long watts = ContractSize.wattsOf(ContractSize.wattsOf(given) > 0 ? given : fields);
    for (ContractSize size : ContractSize.values()) {
      if (watts > 0 && plan.voltage() == Voltage.LV) {
        all = all.with(size.field().name(), size.ofWatts(watts).toPlainString());
      }
    }
    return all.with(given).only(plan.fields());
  }

  /** What a quotation on a plan rests on, beyond the contract as it is. */
  List<Text> assumptions(Plan plan) {
    Values offered = fieldsFor(plan);
    Values own = fields.only(current.fields());
    List<String> added = new ArrayList<>();
    offered
        .byName()
        .forEach(
            (name, value) -> {
              if (!value.equals(own.byName().get(name))) {
                added.add(name + "=" + value);
              }
            });
    List<String> dropped =
        current.fields().stream()
            .filter(
                field ->
                    field.type() == FieldType.YES_NO && own.isYes(field) && !offered.has(field))
            .map(Field::name)
            .toList();
    List<Text> remarks = new ArrayList<>(findings(plan, Finding.Severity.WARNING));
    if (!added.isEmpty()) {
      remarks.add(Text.of("{0} として試算", "taking {0}", String.join(" ", added)));
    }
    if (!dropped.isEmpty()) {
      remarks.add(Text.of("{0} はありません", "without {0}", String.join(", ", dropped)));
    }
    if (!plan.condition().isEmpty()) {
      remarks.add(plan.condition());
    }
    return remarks;
  }

  private List<Text> findings(Plan plan, Finding.Severity severity) {
    Values offered = fieldsFor(plan);
    // A plan's own check may rely on its required fields.
    if (plan.fields().stream().anyMatch(field -> field.isRequired() && !offered.has(field))) {
      return List.of();
    }
    return plan.check(offered).stream()
        .filter(finding -> finding.severity() == severity)
        .map(finding -> about(finding.field(), finding.message()))
        .toList();
  }

  private static Text about(String field, Text message) {
    return Text.of("{0}: {1}", "{0}: {1}", field, message);
  }
}
