package jp.kenshin.office.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.AgreedUsage.Method;
import jp.kenshin.kernel.terms.Worked;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.StepFields;

/** Works out a failed reading's usage by one of the terms' methods. */
record UsageEstimate(Dossier dossier, AgreedUsage rule, Reading failed) {
  static final Field METHOD = method(Stream.of(Method.values()));
  private static final Field KWH =
      Field.of("kwh", "計量値または協定値（kWh）", "The other meter's or the agreed kWh", FieldType.DECIMAL)
          .between("0", "1000000000");
  private static final Field DAYS =
      Field.of("days", "取替後の計量日数", "Days that the new meter ran", FieldType.INTEGER)
          .between("1", "366");
  private static final Field LOADS =
      Field.of("loads", "負荷設備の入力 kW（例: 1.5,0.2）", "Inputs in kW, such as 1.5,0.2", FieldType.TEXT);
  private static final Field HOURS =
      Field.of("hours", "それぞれの使用時間（例: 100,720）", "Hours of each, such as 100,720", FieldType.TEXT);
  private static final Field ERROR =
      Field.of(
              "error_percent",
              "誤差率（%、進みは正）",
              "The meter's error in %, positive if fast",
              FieldType.DECIMAL)
          .between("-99", "1000");

  /** The choice among these methods, and the inputs that any of them needs. */
  static List<Field> fields(List<Method> methods) {
    return Stream.concat(
            Stream.of(method(methods.stream())), methods.stream().flatMap(UsageEstimate::inputs))
        .distinct()
        .toList();
  }

  Worked by(Method method, Values given) {
    rule.require(method);
    return switch (method) {
      case LAST_MONTH -> past(1);
      case LAST_YEAR -> past(12);
      case THREE_MONTHS -> past(3, 2, 1);
      case LOAD_HOURS -> rule.fromLoads(loads(given));
      case NEW_METER -> rule.fromNewMeter(given.decimal(KWH), given.integer(DAYS), failed.days());
      case CHECK_METER, FIGURE ->
          new Worked(Formula.of(Quantity.of(given.decimal(KWH), "kWh")), "kWh");
      case METER_ERROR -> rule.corrected(metered(failed), new Percent(given.decimal(ERROR)));
    };
  }

  private Worked past(int... monthsBack) {
    List<Days> periods = new ArrayList<>();
    Kwh sum = Kwh.ZERO;
    for (int back : monthsBack) {
      YearMonth month = failed.billMonth().minusMonths(back);
      Reading past =
          dossier.readings().stream()
              .filter(
                  reading ->
                      reading.billMonth().equals(month)
                          && reading.days().last().isAfter(dossier.contract().start()))
              .reduce((earlier, later) -> later)
              .orElseThrow(
                  () ->
                      METHOD.refuse(
                          Text.of(
                              "この契約の {0} 分の検針値がありません。別の方法を選んでください",
                              "the contract has no reading for {0}; choose another method",
                              month)));
      periods.add(past.days());
      sum = sum.plus(Kwh.rounded(metered(past)));
    }
    return rule.fromPast(sum, periods, failed.days(), dossier.history());
  }

  private BigDecimal metered(Reading reading) {
    BigDecimal kwh = reading.figures().kwh();
    if (kwh != null) {
      return kwh;
    }
    HalfHours usage = dossier.halfHours(reading.days());
    if (!usage.covers(reading.days())) {
      throw METHOD.refuse(
          Text.of(
              "{0} の使用量がありません。別の方法を選んでください",
              "the usage of {0} is not known; choose another method", reading.days()));
    }
    return Kwh.ofWh(usage.sum(reading.days())).decimal();
  }

  private static List<AgreedUsage.Load> loads(Values given) {
    List<BigDecimal> inputs = StepFields.numbers(given, LOADS);
    List<BigDecimal> hours = StepFields.numbers(given, HOURS);
    if (inputs.size() != hours.size()) {
      throw HOURS.refuse(
          Text.of(
              "負荷設備と同じ {0} 個の値が必要です", "give one figure for each of the {0} loads", inputs.size()));
    }
    return IntStream.range(0, inputs.size())
        .mapToObj(at -> new AgreedUsage.Load(inputs.get(at), hours.get(at)))
        .toList();
  }

  private static Field method(Stream<Method> methods) {
    return StepFields.choice("method", "協定の方法", "Method", methods).required();
  }

  private static Stream<Field> inputs(Method method) {
    return switch (method) {
      case LAST_MONTH, LAST_YEAR, THREE_MONTHS -> Stream.of();
      case LOAD_HOURS -> Stream.of(LOADS, HOURS);
      case NEW_METER -> Stream.of(KWH, DAYS);
      case CHECK_METER, FIGURE -> Stream.of(KWH);
      case METER_ERROR -> Stream.of(ERROR);
    };
  }
}
