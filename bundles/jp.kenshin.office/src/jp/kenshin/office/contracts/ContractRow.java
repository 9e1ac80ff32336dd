package jp.kenshin.office.contracts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.intake.CommonFields;

/**
 * A row of the contracts file, and what it makes of the contract that it names.
 *
 * @param columns the file's columns: in a full row an empty cell clears its field, while a column
 *     that the file lacks leaves it alone
 */
record ContractRow(Values values, Set<String> columns) {
  private static final List<Field> IN_A_FULL_ROW =
      List.of(
          ContractFields.NAME,
          ContractFields.SUPPLY_POINT,
          ContractFields.PLAN,
          ContractFields.START);

  String id() {
    return values.text(ContractFields.ID);
  }

  Contract create(Plans plans) {
    SupplyPoint point = supplyPoint();
    LocalDate start = values.date(ContractFields.START);
    Values dated = dated(Values.NONE, point.area(), plans);
    return new Contract(
        id(),
        values.textOr(ContractFields.CUSTOMER_ID, id()),
        point,
        start,
        values.dateOrNull(ContractFields.END),
        false,
        List.of(new ContractVersion(start, dated)),
        0);
  }

  Contract applyTo(Contract known, Plans plans) {
    Contract fixed = withFixedFields(known);
    Optional<LocalDate> effective = values.findDate(ContractFields.EFFECTIVE);
    if (effective.isEmpty()) {
      return corrected(fixed, dated(fixed.latest().values(), fixed.area(), plans));
    }
    if (!fixed.suppliesOn(effective.get())) {
      throw ContractFields.EFFECTIVE.refuse(
          Text.of(
              "契約期間（{0} から）の中の日にしてください",
              "it must be a day of the contract, which starts on {0}", fixed.start()));
    }
    if (!fixed.supplyPoint().equals(known.supplyPoint())) {
      throw ContractFields.SUPPLY_POINT.refuse(
          Text.of(
              "供給地点は途中で変えられません。新しい契約として登録してください",
              "it cannot change from a date; a new site needs a new contract"));
    }
    return fixed.changedFrom(
        effective.get(), dated(fixed.on(effective.get()).values(), fixed.area(), plans));
  }

  private SupplyPoint supplyPoint() {
    return CommonFields.supplyPoint(values);
  }

  private boolean clears(String name) {
    return columns.contains(name) && IN_A_FULL_ROW.stream().allMatch(values::has);
  }

  private Contract withFixedFields(Contract known) {
    LocalDate start = values.findDate(ContractFields.START).orElse(known.start());
    boolean keepsEnd = known.endedByNotice() || !clears(ContractFields.END.name());
    LocalDate end =
        values.has(ContractFields.END)
            ? values.date(ContractFields.END)
            : keepsEnd ? known.end() : null;
    return new Contract(
        known.id(),
        values.textOr(ContractFields.CUSTOMER_ID, known.customerId()),
        values.has(ContractFields.SUPPLY_POINT) ? supplyPoint() : known.supplyPoint(),
        start,
        end,
        known.endedByNotice(),
        known.startingOn(start).versions(),
        known.revision());
  }

  /** The row's dated fields laid over earlier ones. Other sets' columns are left out. */
  private Values dated(Values earlier, Area area, Plans plans) {
    String typed =
        values.has(ContractFields.PLAN)
            ? values.text(ContractFields.PLAN)
            : earlier.text(ContractFields.PLAN);
    PlanId plan = new ContractRules(plans).resolve(typed, area);
    List<Field> fields = new ArrayList<>(ContractFields.DATED);
    plans.sets().find(plan.set()).ifPresent(set -> fields.addAll(set.tariff().contractFields()));
    Map<String, String> dated = new HashMap<>(earlier.byName());
    for (Field field : fields) {
      if (values.has(field) || earlier.has(field) && !field.isRequired() && clears(field.name())) {
        dated.put(field.name(), values.textOr(field, ""));
      }
    }
    dated.put(ContractFields.PLAN.name(), plan.toString());
    return Values.of(dated);
  }

  /**
   * A field that never changed is corrected throughout. One that has dated changes is left alone if
   * the row repeats one of them; otherwise nobody can tell which of them the row corrects.
   */
  private static Contract corrected(Contract known, Values wanted) {
    Set<String> names = new TreeSet<>(wanted.byName().keySet());
    names.addAll(known.latest().values().byName().keySet());
    Contract result = known;
    for (String name : names) {
      String value = wanted.byName().getOrDefault(name, "");
      Set<String> held =
          known.versions().stream()
              .map(version -> version.values().byName().getOrDefault(name, ""))
              .collect(Collectors.toSet());
      if (held.contains(value)) {
        continue;
      }
      if (held.size() > 1) {
        throw new FieldRefusal(
            name,
            Text.of(
                "この項目は {0} にも変更されています。どの日からの値かを effective 列で指定してください",
                "this field has dated changes, the contract's last on {0}; say in the column effective from which day it holds",
                known.latest().effective()));
      }
      result =
          result.withVersions(
              result.versions().stream()
                  .map(old -> new ContractVersion(old.effective(), old.values().with(name, value)))
                  .toList());
    }
    return result;
  }
}
