package jp.kenshin.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.rate.ReferenceData;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.PastDemand;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.tariff.haluene.internal.HalueneTariff;
import jp.kenshin.tariff.smilepower.internal.SmilePowerTariff;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Customer-months a second of pure rating on one core. Each operation rates the next of 1,000
 * customers, who differ in load, reading day and month, from half-hours to the total in yen.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@Threads(1)
public class RatingBenchmark {
  private static final int CUSTOMERS = 1000;
  private static final YearMonth JANUARY = YearMonth.of(2025, 1);
  private static final Area AREA = Area.KANSAI;

  private final SplittableRandom random = new SplittableRandom(1);
  private final TariffSet lowVoltage = new SmilePowerTariff();
  private final TariffSet highVoltage = new HalueneTariff();
  private final List<RatingRequest> tiered = customers(lowVoltage, "ouchi", Values.NONE, 500);
  private final List<RatingRequest> banded =
      customers(lowVoltage, "denka", Values.of("kw", "12"), 900);
  private final List<RatingRequest> market =
      customers(highVoltage, "hv-market", Values.of("management_percent", "5"), 150_000);
  private int next;

  /** A minimum charge, three tiers and the three-fuel formula. */
  @Benchmark
  public Yen tiered() {
    return lowVoltage.rate(next(tiered)).total();
  }

  /** Four time bands, with holidays and seasons. */
  @Benchmark
  public Yen banded() {
    return lowVoltage.rate(next(banded)).total();
  }

  /** A spot price for each half-hour, and the 12-month demand ratchet. */
  @Benchmark
  public Yen market() {
    return highVoltage.rate(next(market)).total();
  }

  private RatingRequest next(List<RatingRequest> customers) {
    next = (next + 1) % CUSTOMERS;
    return customers.get(next);
  }

  private List<RatingRequest> customers(TariffSet set, String id, Values fields, int largestWh) {
    Plan plan =
        set.plans(Tables.NONE).stream()
            .filter(each -> each.id().equals(id) && each.area() == AREA)
            .findFirst()
            .orElseThrow();
    HalfHours spot = series(new Days(JANUARY.atDay(1), JANUARY.plusMonths(13).atDay(1)), 3000);
    ReferenceData reference =
        new ReferenceData(rates(plan), (area, days) -> spot, Tables.NONE, JapanCalendar.standard());
    MeterReading reading = new MeterReading(null, null, BigDecimal.valueOf(97), Values.NONE);
    List<RatingRequest> requests = new ArrayList<>();
    for (int customer = 0; customer < CUSTOMERS; customer++) {
      LocalDate first = JANUARY.plusMonths(random.nextInt(12)).atDay(1 + random.nextInt(28));
      BillingPeriod period = BillingPeriod.regular(Days.until(first, first.plusMonths(1)));
      requests.add(
          new RatingRequest(
              AREA,
              LocalDate.of(2020, 4, 1),
              period,
              List.of(new Part(period.days(), id, fields)),
              reading,
              series(period.days(), largestWh / 4 + random.nextInt(largestWh)),
              history(period.billMonth(), plan.lookBackMonths()),
              List.of(),
              reference));
    }
    return requests;
  }

  private List<PastDemand> history(YearMonth month, int months) {
    return IntStream.range(0, months)
        .mapToObj(at -> month.minusMonths(months - at))
        .map(
            past ->
                new PastDemand(
                    past, Days.of(past.minusMonths(1)), new Kw(100 + random.nextInt(300))))
        .toList();
  }

  private HalfHours series(Days days, int bound) {
    int[] values = HalfHours.blank(days.count());
    Arrays.setAll(values, at -> random.nextInt(bound));
    return HalfHours.wrap(days.first(), values);
  }

  /** Each month has figures of its own. */
  private static Rates rates(Plan plan) {
    List<Rate> rates = new ArrayList<>();
    for (RateType type :
        Stream.concat(plan.rates().stream(), RateType.STATUTORY.stream()).toList()) {
      for (int month = -3; month <= 13; month++) {
        YearMonth to = JANUARY.plusMonths(month);
        BigDecimal drift =
            type.equals(RateType.TAX)
                ? BigDecimal.ZERO
                : BigDecimal.valueOf(month + 4, type.windowMonths() > 0 ? -2 : 2);
        rates.add(
            new Rate(
                type.name(),
                null,
                null,
                to.minusMonths(Math.max(0, type.windowMonths() - 1)),
                to,
                type.example().add(drift)));
      }
    }
    return Rates.of(rates);
  }
}
