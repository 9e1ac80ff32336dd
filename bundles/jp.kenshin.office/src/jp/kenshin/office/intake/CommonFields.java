package jp.kenshin.office.intake;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;

/** Fields that many tables and commands share. */
public final class CommonFields {
  public static final Field CONTRACT =
      Field.of("contract_id", "契約番号", "Contract", FieldType.CODE)
          .alsoCalled("契約ID", "契約No", "contract")
          .required();
  public static final Field SUPPLY_POINT =
      Field.of("supply_point", "供給地点特定番号", "Supply point", FieldType.SUPPLY_POINT)
          .alsoCalled("供給地点番号", "供給地点", "地点番号")
          .required();
  public static final Field MONTH =
      Field.of("bill_month", "請求月", "Bill month", FieldType.MONTH)
          .alsoCalled("月分", "請求年月", "料金月")
          .required();
  public static final Field AREA =
      Field.choice(
              "area",
              "エリア",
              "Area",
              Stream.of(Area.values()).map(CommonFields::areaChoice).toList())
          .alsoCalled("供給エリア", "地域");
  public static final Field VOLTAGE =
      Field.choice(
              "voltage",
              "電圧区分",
              "Voltage",
              List.of(
                  Choice.of(Voltage.LV, "low"),
                  Choice.of(Voltage.HV, "high"),
                  Choice.of(Voltage.EHV, "特高", "extra-high")))
          .alsoCalled("電圧");

  private CommonFields() {}

  /**
   * One column for each name, though several sets declare it. It allows what any of them allows;
   * the sink checks each row against its own set's field.
   */
  public static List<Field> merged(Stream<Field> declared) {
    Map<String, Field> byName = new LinkedHashMap<>();
    declared.forEach(field -> byName.merge(field.name(), loose(field, field), CommonFields::loose));
    return List.copyOf(byName.values());
  }

  /** A row's supply point; a wrong one is refused as that field's fault. */
  public static SupplyPoint supplyPoint(Values row) {
    String number = row.text(SUPPLY_POINT);
    try {
      return new SupplyPoint(number);
    } catch (Refusal refusal) {
      throw SUPPLY_POINT.refuse(refusal.reason());
    }
  }

  private static Field loose(Field one, Field other) {
    Map<String, Choice> choices = new LinkedHashMap<>();
    Stream.concat(one.choices().stream(), other.choices().stream())
        .forEach(choice -> choices.putIfAbsent(choice.code(), choice));
    Set<String> aliases = new LinkedHashSet<>(one.aliases());
    aliases.addAll(other.aliases());
    if (!other.label().equals(one.label())) {
      aliases.add(other.label().in(Language.JA));
    }
    FieldType type = one.type() == FieldType.INTEGER ? other.type() : one.type();
    return new Field(
        one.name(),
        one.label(),
        type,
        false,
        List.copyOf(aliases),
        List.copyOf(choices.values()),
        null,
        null,
        one.width());
  }

  private static Choice areaChoice(Area area) {
    String name = area.label().in(Language.JA);
    return Choice.of(area, name + "エリア", name + "電力", name + "電力エリア", name + "電力管内");
  }
}
