package jp.kenshin.desktop.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.core.Office;

/** The installed plans as a form needs them: a list to choose from, and each plan's own fields. */
public final class PlanChoices implements Form.Shape {
  private final Map<String, Choice> choices = new LinkedHashMap<>();
  private final Map<String, Map<String, Field>> fieldsByPlan = new HashMap<>();
  private final Set<String> planFields = new HashSet<>();
  private final boolean marksRequired;
  private final String otherwise;

  /**
   * The current plan holds while none is chosen, as in a change; it is empty for a new contract.
   */
  private PlanChoices(List<Plans.Offer> offers, String current) {
    otherwise = current;
    marksRequired = current.isEmpty();
    for (Plans.Offer offer : offers) {
      String id = offer.id().toString();
      choices.putIfAbsent(
          id, new Choice(id, Text.of("{0}（{1}）", "{0} ({1})", offer.plan(), id), List.of()));
      Map<String, Field> fields = fieldsByPlan.computeIfAbsent(id, plan -> new HashMap<>());
      // One plan's areas may differ, and the office checks the site's own, so allow what any does.
      offer
          .plan()
          .fields()
          .forEach(
              field -> fields.merge(field.name(), field, (a, b) -> a.equals(b) ? a : a.optional()));
      planFields.addAll(fields.keySet());
    }
  }

  /** For a new contract. A set's fields stay hidden even while it offers no plan. */
  public static PlanChoices among(List<Plans.Offer> offers, Office office) {
    PlanChoices plans = new PlanChoices(offers, "");
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      lease
          .sets()
          .all()
          .forEach(
              set ->
                  set.tariff()
                      .contractFields()
                      .forEach(field -> plans.planFields.add(field.name())));
    }
    return plans;
  }

  /** For a contract that stays with its tariff set and in its area. */
  public static PlanChoices within(List<Plans.Offer> offers, Contract contract) {
    return new PlanChoices(
        offers.stream()
            .filter(
                offer ->
                    offer.set().id().equals(contract.set())
                        && offer.plan().area() == contract.area())
            .toList(),
        contract.latest().plan().toString());
  }

  /** The same fields, with a list in place of a plan's name and the plans' own right after it. */
  public List<Field> offeredIn(List<Field> fields) {
    List<Field> offered = new ArrayList<>();
    for (Field field : fields) {
      if (field.type() == FieldType.PLAN) {
        offered.add(asChoice(field));
        fields.stream().filter(own -> planFields.contains(own.name())).forEach(offered::add);
      } else if (!planFields.contains(field.name())) {
        offered.add(field);
      }
    }
    return offered;
  }

  @Override
  public Optional<Field> of(Field field, Values values) {
    if (!planFields.contains(field.name())) {
      return Optional.of(field);
    }
    Map<String, Field> own =
        fieldsByPlan.getOrDefault(values.textOr(ContractFields.PLAN, otherwise), Map.of());
    return Optional.ofNullable(own.get(field.name()))
        .map(
            declared ->
                marksRequired && declared.isRequired() ? field.required() : field.optional());
  }

  private Field asChoice(Field field) {
    return new Field(
        field.name(),
        field.label(),
        FieldType.CHOICE,
        field.isRequired(),
        List.of(),
        List.copyOf(choices.values()),
        null,
        null,
        0);
  }
}
