package jp.kenshin.office.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.AgreedUsage.Method;
import jp.kenshin.kernel.terms.Worked;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.UsageStore;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Fixes the usage of a period that a failed meter did not measure, and corrects its reading. */
public final class AgreeUsage extends Step {
  private static final Field FROM =
      Field.of("from", "期間の初日", "First day of the period", FieldType.DATE).required();
  private static final Field TO =
      Field.of("to", "期間の末日（検針値がない場合）", "Last day, if there is no reading", FieldType.DATE);
  private static final Field METHOD =
      StepFields.choice("method", "協定の方法", "Method", Stream.of(Method.values())).required();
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

  public AgreeUsage() {
    super(
        Workflow.SETTLEMENT,
        "usage agree",
        Text.of("計量器の故障時の使用量を協定する", "Agree the usage of a failed meter"),
        "--from 2025-06-10 --method last-month",
        Trait.STANDS_ALONE);
  }

  @Override
  public List<Field> options() {
    return List.of(FROM, TO);
  }

  @Override
  public List<Field> declaredBy(TariffSet tariff) {
    List<Method> methods =
        tariff.workflows().settlement().failedMeter().map(AgreedUsage::methods).orElse(List.of());
    Field method = StepFields.choice(METHOD.name(), "協定の方法", "Method", methods.stream()).required();
    return Stream.concat(Stream.of(method), methods.stream().flatMap(AgreeUsage::inputs))
        .distinct()
        .toList();
  }

  @Override
  public void admit(Dossier dossier) {
    dossier.contract();
    rule(dossier);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Optional<Reading> known =
        dossier.readings().stream()
            .filter(reading -> reading.days().first().equals(given.date(FROM)))
            .findFirst();
    Reading reading = known.orElseGet(() -> blank(dossier, given));
    Days days = reading.days();
    requireSupplied(dossier, days);
    for (Taken earlier : dossier.standing(name())) {
      if (earlier.values().date(FROM).equals(days.first())) {
        throw Refusal.of(
            "{0} の使用量は手続 {1} で協定済みです。変えるには先に取り消してください",
            "The usage of {0} was agreed in step {1}; to change it, reverse that first",
            days,
            earlier.number());
      }
    }
    Method method = Coded.parse(Method.class, given.text(METHOD));
    Worked usage = work(dossier, method, reading, given);
    Kwh kwh = Kwh.rounded(usage.value().decimal());
    MeterReading old = reading.figures();
    Reading agreed =
        reading.with(new MeterReading(kwh.decimal(), old.maxKw(), old.powerFactor(), old.extras()));
    known.ifPresentOrElse(was -> trail.correct(was, agreed), () -> trail.add(agreed));
    Outcome outcome =
        Outcome.of("{0} の使用量を {1} と協定しました（{2}）", "Agreed {1} for {0}, by {2}", days, kwh, method)
            .with(
                "kwh",
                Text.of("協定使用量（kWh）", "Agreed kWh"),
                Cell.number(kwh.value()),
                Text.join(" ", List.of(usage.working(), rule(dossier).clause().label())));
    HalfHours measured = halfHours(dossier, days);
    if (measured.covers(days)) {
      trail.correct(
          days.first(), measured.copyOf(days), Profiles.scaled(measured.copyOf(days), kwh));
      outcome =
          outcome.warning(
              Text.of("30 分値は協定使用量に合わせて按分しました", "The half-hours were scaled to the agreed usage"));
    }
    return days.first().isBefore(dossier.billedUntil())
        ? outcome.warning(
            Text.of(
                "請求済みです。rebill {0} で訂正してください",
                "The period was billed; correct it with rebill {0}", reading.billMonth()))
        : outcome;
  }

  /** A supply point's other readings are those of earlier and later customers. */
  private static void requireSupplied(Dossier dossier, Days days) {
    if (days.last().isAfter(dossier.today())) {
      throw FROM.refuse(
          Text.of(
              "期間 {0} は終わっていません。終わってから協定してください",
              "the period {0} is not over; agree its usage afterwards", days));
    }
    if (days.each().stream().noneMatch(dossier.contract()::suppliesOn)) {
      throw FROM.refuse(
          Text.of("期間 {0} は契約期間の外です", "the period {0} has no day of the contract", days));
    }
  }

  private static Worked work(Dossier dossier, Method method, Reading failed, Values given) {
    AgreedUsage rule = rule(dossier);
    rule.require(method);
    return switch (method) {
      case LAST_MONTH -> past(dossier, failed, 1);
      case LAST_YEAR -> past(dossier, failed, 12);
      case THREE_MONTHS -> past(dossier, failed, 3, 2, 1);
      case LOAD_HOURS -> rule.fromLoads(loads(given));
      case NEW_METER -> rule.fromNewMeter(given.decimal(KWH), given.integer(DAYS), failed.days());
      case CHECK_METER, FIGURE ->
          new Worked(Formula.of(Quantity.of(given.decimal(KWH), "kWh")), "kWh");
      case METER_ERROR ->
          rule.corrected(metered(dossier, failed), new Percent(given.decimal(ERROR)));
    };
  }

  private static Worked past(Dossier dossier, Reading failed, int... monthsBack) {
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
      sum = sum.plus(Kwh.rounded(metered(dossier, past)));
    }
    return rule(dossier).fromPast(sum, periods, failed.days(), dossier.history());
  }

  private static BigDecimal metered(Dossier dossier, Reading reading) {
    BigDecimal kwh = reading.figures().kwh();
    if (kwh != null) {
      return kwh;
    }
    HalfHours usage = halfHours(dossier, reading.days());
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

  private static Reading blank(Dossier dossier, Values given) {
    if (!given.has(TO)) {
      throw FROM.refuse(
          Text.of(
              "この日から始まる検針値はありません。検針値がない期間なら to も指定してください",
              "no reading begins on that day; for a period without one, give to as well"));
    }
    Days days = new Days(given.date(FROM), given.date(TO));
    for (Reading other : dossier.readings()) {
      if (other.days().overlaps(days)) {
        throw FROM.refuse(
            Text.of("検針値 {0} と重なります", "the days overlap the reading of {0}", other.days()));
      }
    }
    return new Reading(
        dossier.contract().supplyPoint(),
        days,
        YearMonth.from(days.closing()),
        false,
        MeterReading.BLANK,
        0);
  }

  private static HalfHours halfHours(Dossier dossier, Days days) {
    return dossier.tx().store(UsageStore.class).halfHours(dossier.contract().supplyPoint(), days);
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

  private static AgreedUsage rule(Dossier dossier) {
    return dossier
        .terms()
        .settlement()
        .failedMeter()
        .orElseThrow(
            () ->
                Refusal.of(
                    "この約款には使用量の協定の定めがありません。正しい検針値を取り込んでください",
                    "These terms provide for no agreed usage; import a corrected reading"));
  }
}
