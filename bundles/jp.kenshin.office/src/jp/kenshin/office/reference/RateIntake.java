package jp.kenshin.office.reference;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.intake.RowSink;
import org.osgi.service.component.annotations.Component;

/** Takes in rates. A row with a known name, area, voltage and months corrects that rate. */
@Component
public final class RateIntake implements Intake {
  public static final Field FROM =
      Field.of("from", "開始月", "From", FieldType.MONTH)
          .alsoCalled("適用開始", "適用開始月", "開始", "自")
          .required();
  public static final Field TO =
      Field.of("to", "終了月", "To", FieldType.MONTH)
          .alsoCalled("適用終了", "適用終了月", "終了", "至")
          .required();
  public static final Field VALUE =
      Field.of("value", "単価", "Value", FieldType.DECIMAL)
          .alsoCalled("値", "価格")
          .between("-10000000", "10000000")
          .required();

  @Override
  public String kind() {
    return "rates";
  }

  @Override
  public Text label() {
    return Text.of("単価", "Rates");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(nameField(sets), CommonFields.AREA, CommonFields.VOLTAGE, FROM, TO, VALUE);
  }

  @Override
  public RowSink begin(Batch batch) {
    ReferenceStore store = batch.tx().store(ReferenceStore.class);
    Map<String, Map<String, Rate>> series = new HashMap<>();
    for (ImportedRate known : store.rates()) {
      series
          .computeIfAbsent(seriesOf(known.rate()), unused -> new HashMap<>())
          .put(keyOf(known.rate()), known.rate());
    }
    InstalledSets sets = batch.tx().sets();
    Map<String, RateType> types = types(sets);
    Field name = nameField(sets);
    Repeats<String, BigDecimal> repeats = new Repeats<>();
    return (row, values) -> {
      RateType type = Objects.requireNonNull(types.get(values.text(name)));
      Rate rate = parse(type, values);
      repeats.refuseOther(row, keyOf(rate), rate.value().stripTrailingZeros());
      Map<String, Rate> known = series.computeIfAbsent(seriesOf(rate), unused -> new HashMap<>());
      Optional<Rate> old = Optional.ofNullable(known.put(keyOf(rate), rate));
      if (old.isPresent() && old.get().value().compareTo(rate.value()) == 0) {
        batch.unchanged();
        return;
      }
      if (type.windowMonths() == 0) {
        known.values().forEach(other -> checkOverlap(batch, row, rate, other));
      }
      store.put(rate, batch.id());
      old.ifPresentOrElse(
          was ->
              batch.changed(
                  Text.of(
                      "{0}: {1} → {2}", "{0}: {1} → {2}", keyOf(rate), was.value(), rate.value())),
          batch::added);
    };
  }

  /** The statutory rates and those that the installed sets declare, by name. */
  public static Map<String, RateType> types(InstalledSets sets) {
    Map<String, RateType> types = new LinkedHashMap<>();
    RateType.STATUTORY.forEach(type -> types.put(type.name(), type));
    sets.all()
        .forEach(set -> set.tariff().rates().forEach(type -> types.putIfAbsent(type.name(), type)));
    return types;
  }

  /** The rate that a row of these columns stands for. */
  public static Rate parse(RateType type, Values values) {
    Rate rate =
        new Rate(
            type.name(),
            values.has(CommonFields.AREA)
                ? Coded.parse(Area.class, values.text(CommonFields.AREA))
                : null,
            values.has(CommonFields.VOLTAGE)
                ? Coded.parse(Voltage.class, values.text(CommonFields.VOLTAGE))
                : null,
            values.month(FROM),
            values.month(TO),
            values.decimal(VALUE));
    if (rate.to().isBefore(rate.from())) {
      throw TO.refuse(Text.of("開始月 {0} 以降にしてください", "it must not be before from, {0}", rate.from()));
    }
    if (type.windowMonths() > 0 && rate.months() != type.windowMonths()) {
      throw TO.refuse(
          Text.of(
              "{0} は {1} か月の平均です。終了月を {2} にしてください",
              "{0} is an average of {1} months, so it must be {2}",
              type.name(),
              type.windowMonths(),
              rate.from().plusMonths(type.windowMonths() - 1L)));
    }
    if (rate.value().signum() < 0
        && (RateType.STATUTORY.contains(type) || type.windowMonths() > 0)) {
      throw VALUE.refuse(Text.of("{0} は 0 以上にしてください", "{0} must not be negative", type.name()));
    }
    return rate;
  }

  private static Field nameField(InstalledSets sets) {
    List<Choice> choices =
        types(sets).values().stream()
            .map(type -> new Choice(type.name(), type.label(), List.of()))
            .toList();
    return Field.choice("rate", "単価の種類", "Rate", choices)
        .alsoCalled("種類", "種別", "単価種別", "項目")
        .required();
  }

  private static void checkOverlap(Batch batch, long row, Rate rate, Rate other) {
    boolean apart = other.to().isBefore(rate.from()) || other.from().isAfter(rate.to());
    if (apart || other.value().compareTo(rate.value()) == 0) {
      return;
    }
    boolean holdsOther = rate.covers(other.from()) && rate.covers(other.to());
    if (!holdsOther && !(other.covers(rate.from()) && other.covers(rate.to()))) {
      throw FROM.refuse(
          Text.of(
              "{0}（{1}）と一部の月が重なり、単価が違います。月を直すか、rate remove で前の単価を消してください",
              "some of its months are also those of {0}, which is {1}; mend the months, or drop that one with rate remove",
              keyOf(other),
              other.value()));
    }
    Rate narrower = holdsOther ? other : rate;
    batch.warn(
        row,
        Text.of(
            "月が重なる単価があります。期間の短い {0}（{1}）を優先します",
            "two rates share months; the shorter, {0} at {1}, applies in them",
            keyOf(narrower),
            narrower.value()));
  }

  private static String seriesOf(Rate rate) {
    Area area = rate.area();
    Voltage voltage = rate.voltage();
    return rate.name()
        + (area == null ? "" : " " + area.code())
        + (voltage == null ? "" : " " + voltage.code());
  }

  static String keyOf(Rate rate) {
    return seriesOf(rate) + " " + rate.from() + ".." + rate.to();
  }
}
