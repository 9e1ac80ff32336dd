package jp.kenshin.exchange.internal.usage;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** What a usage file may leave unsaid, and the user must then state. */
record UsageOptions(Values values) {
  static final Field POINT =
      Field.of(
          "supply_point",
          "供給地点特定番号（ファイルにないとき）",
          "Supply point, if the file has none",
          FieldType.SUPPLY_POINT);
  static final Field UNIT =
      Field.choice(
          "unit",
          "使用量の単位（ファイルにないとき）",
          "Unit of usage, if the file does not say",
          UsageColumns.UNIT.choices());
  static final Field TIME =
      Field.choice(
          "time",
          "時刻が 30 分の始まりか終わりか",
          "Whether a time starts or ends its half-hour",
          List.of(Choice.of("start", "開始", "start"), Choice.of("end", "終了", "end")));
  static final Field VALUE_COLUMN =
      Field.of(
              "value_column",
              "使用量の列番号（見出しがないとき）",
              "Number of the usage column, if there is no header",
              FieldType.INTEGER)
          .between("1", "100");
  static final List<Field> ALL = List.of(POINT, UNIT, TIME, VALUE_COLUMN);

  static final Text SAY_POINT = Text.of("--supply-point 供給地点特定番号", "--supply-point NUMBER");
  static final Text SAY_UNIT = Text.of("--unit kwh または wh（単位）", "--unit kwh or wh");
  static final Text SAY_TIME =
      Text.of(
          "--time start または end（時刻が 30 分の始まりか終わりか）",
          "--time start or end (whether a time starts or ends its half-hour)");

  Optional<SupplyPoint> point() {
    return values.find(POINT).map(SupplyPoint::new);
  }

  Optional<EnergyUnit> unit() {
    return values.find(UNIT).map(code -> Coded.parse(EnergyUnit.class, code));
  }

  Optional<Boolean> timesEnd() {
    return values.find(TIME).map("end"::equals);
  }

  /** Counted from 0. */
  Optional<Integer> valueColumn() {
    return values.find(VALUE_COLUMN).map(number -> Integer.parseInt(number) - 1);
  }

  /** Refuses a file about which something is still unsaid, asking for all of it at once. */
  static void require(List<Text> unsaid) {
    if (!unsaid.isEmpty()) {
      throw Refusal.of(
          "ファイルからは分からないため、次を指定してください: {0}",
          "the file does not say everything; add: {0}", Text.join(", ", unsaid));
    }
  }
}
