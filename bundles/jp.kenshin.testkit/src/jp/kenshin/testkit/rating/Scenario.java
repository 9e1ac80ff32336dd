package jp.kenshin.testkit.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.rate.ReferenceData;
import jp.kenshin.kernel.rate.SpotPrices;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.PastDemand;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Example;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One contract's month, put together step by step and then rated. Dates and numbers are written as
 * in an import file. Tax is 10% unless set; no other rate exists until it is given.
 */
public final class Scenario {
  private final TariffSet set;
  private final Area area;
  private final NavigableMap<LocalDate, Part> versions = new TreeMap<>();
  private final Map<String, BigDecimal> rates = new HashMap<>(Map.of("tax", BigDecimal.TEN));
  private final List<PastDemand> past = new ArrayList<>();
  private final List<SupplyEvent> events = new ArrayList<>();
  private Days days = Days.of(YearMonth.of(2025, 4));
  private LocalDate start = LocalDate.of(2000, 1, 1);
  private @Nullable LocalDate end;
  private MeterReading reading = MeterReading.BLANK;
  private HalfHours usage = HalfHours.NONE;
  private SpotPrices spot = SpotPrices.NONE;
  private Tables tables = Tables.NONE;

  private Scenario(TariffSet set, Area area) {
    this.set = set;
    this.area = area;
  }

  /** April 2025, in the middle of a contract with these fields: a name, its value, and so on. */
  public static Scenario of(TariffSet set, String plan, Area area, String... fields) {
    Scenario scenario = new Scenario(set, area);
    scenario.versions.put(LocalDate.MIN, new Part(scenario.days, plan, Values.of(fields)));
    return scenario;
  }

  /** One of a set's examples on a seeded load, with made-up figures for the rates that it needs. */
  public static Scenario of(TariffSet set, Example example, Days days, long seed) {
    Scenario scenario = new Scenario(set, example.area());
    scenario.versions.put(LocalDate.MIN, new Part(days, example.plan(), example.fields()));
    scenario.days = days;
    scenario.reading = example.reading();
    scenario.tables = set.exampleTables();
    set.plans(scenario.tables).stream()
        .filter(plan -> plan.id().equals(example.plan()) && plan.area() == example.area())
        .flatMap(plan -> Stream.concat(plan.rates().stream(), RateType.STATUTORY.stream()))
        .forEach(type -> scenario.rates.put(type.name(), type.example()));
    // A load of this size runs at about 1,200, which serves as sen per kWh.
    return scenario
        .halfHours(Series.load(example.monthlyKwh(), seed))
        .spot(Series.load(1728, seed + 1));
  }

  /** The reading's first and last day. The bill month is that of the day after. */
  public Scenario days(String first, String last) {
    days = new Days(LocalDate.parse(first), LocalDate.parse(last));
    return this;
  }

  public Scenario starting(String day) {
    start = LocalDate.parse(day);
    return this;
  }

  public Scenario ending(String day) {
    end = LocalDate.parse(day);
    return this;
  }

  /** From a day on, a plan with these fields laid over the earlier ones; empty removes one. */
  public Scenario change(String day, String plan, String... fields) {
    Values values = versions.lastEntry().getValue().fields();
    for (int at = 0; at < fields.length; at += 2) {
      values = values.with(fields[at], fields[at + 1]);
    }
    versions.put(LocalDate.parse(day), new Part(days, plan, values));
    return this;
  }

  /** Columns of the reading, such as {@code "kwh", "300", "power_factor", "95"}. */
  public Scenario reading(String... columns) {
    Values given = Values.of(columns);
    reading =
        new MeterReading(
            column(given, "kwh", reading.kwh()),
            column(given, "max_kw", reading.maxKw()),
            column(given, "power_factor", reading.powerFactor()),
            reading.extras().with(given));
    return this;
  }

  public Scenario kwh(long kwh) {
    return reading("kwh", Long.toString(kwh));
  }

  /** Usage in Wh for the days that are set by now. */
  public Scenario halfHours(Series wh) {
    return halfHoursFrom(days.first().toString(), wh);
  }

  /** The same, from an earlier day. */
  public Scenario halfHoursFrom(String first, Series wh) {
    usage = wh.over(new Days(LocalDate.parse(first), days.last()));
    return this;
  }

  /** Market prices in sen per kWh for the days that are set by now, and a week on either side. */
  public Scenario spot(Series senPerKwh) {
    HalfHours prices =
        senPerKwh.over(new Days(days.first().minusWeeks(1), days.last().plusWeeks(1)));
    spot = (where, when) -> prices;
    return this;
  }

  /** Rates for the bill month: a name, its value, and so on. An empty value removes one. */
  public Scenario rates(String... namesAndValues) {
    for (int at = 0; at < namesAndValues.length; at += 2) {
      rates.remove(namesAndValues[at]);
    }
    Values.of(namesAndValues)
        .byName()
        .forEach((name, value) -> rates.put(name, new BigDecimal(value)));
    return this;
  }

  /**
   * The maximum demand of an earlier bill month, whose reading covers the calendar month before.
   */
  public Scenario pastDemand(String billMonth, long kw) {
    YearMonth month = YearMonth.parse(billMonth);
    past.add(new PastDemand(month, Days.of(month.minusMonths(1)), new Kw(kw)));
    return this;
  }

  /** An event from its first to its last day; an empty last day means that it still lasts. */
  public Scenario event(String type, String first, String last, String... fields) {
    events.add(
        new SupplyEvent(
            type,
            LocalDate.parse(first),
            last.isEmpty() ? null : LocalDate.parse(last),
            Values.of(fields)));
    return this;
  }

  public Scenario table(String name, Values... rows) {
    tables = new Tables(Map.of(name, List.of(rows)));
    return this;
  }

  /** The request as the office would build it: each part holds its plan's declared fields only. */
  public RatingRequest request() {
    YearMonth month = YearMonth.from(days.closing());
    BillingPeriod period = BillingPeriod.of(days, month, start, end).orElseThrow();
    List<Part> parts = new ArrayList<>();
    versions.forEach(
        (from, version) -> {
          LocalDate until = Objects.requireNonNullElse(versions.higherKey(from), LocalDate.MAX);
          Days.until(from, until)
              .intersect(period.days())
              .ifPresent(own -> parts.add(new Part(own, version.plan(), declared(version))));
        });
    MeterReading declared =
        new MeterReading(
            reading.kwh(),
            reading.maxKw(),
            reading.powerFactor(),
            reading.extras().only(set.readingFields()));
    ReferenceData reference =
        new ReferenceData(ratesFor(month), spot, tables, JapanCalendar.standard());
    return new RatingRequest(
        area,
        start,
        period,
        parts,
        declared,
        usage,
        List.copyOf(past),
        List.copyOf(events),
        reference);
  }

  public Bill bill() {
    return set.rate(request());
  }

  /** The amounts of the bill's lines, or of those of some kinds, as plain decimals in order. */
  public List<String> amounts(LineKind... kinds) {
    return bill().lines().stream()
        .filter(line -> kinds.length == 0 || List.of(kinds).contains(line.kind()))
        .map(line -> line.amount().decimal().toPlainString())
        .toList();
  }

  private Values declared(Part version) {
    return set.plans(tables).stream()
        .filter(plan -> plan.id().equals(version.plan()) && plan.area() == area)
        .findFirst()
        .map(plan -> version.fields().only(plan.fields()))
        .orElse(version.fields());
  }

  private Rates ratesFor(YearMonth month) {
    List<Rate> rows = new ArrayList<>();
    rates.forEach(
        (name, value) -> {
          RateType type =
              set.rates().stream()
                  .filter(known -> known.name().equals(name))
                  .findFirst()
                  .orElse(RateType.monthly(name, Text.EMPTY, "0"));
          YearMonth to = type.monthFor(month);
          rows.add(
              new Rate(
                  name,
                  null,
                  null,
                  to.minusMonths(Math.max(0, type.windowMonths() - 1)),
                  to,
                  value));
        });
    return Rates.of(rows);
  }

  private static @Nullable BigDecimal column(
      Values given, String name, @Nullable BigDecimal otherwise) {
    return given.has(name) ? new BigDecimal(given.byName().get(name)) : otherwise;
  }
}
