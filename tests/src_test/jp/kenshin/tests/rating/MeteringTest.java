package jp.kenshin.tests.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.charge.DaysOff;
import jp.kenshin.kernel.charge.EnergyCharge;
import jp.kenshin.kernel.charge.Hours;
import jp.kenshin.kernel.charge.Metering;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Seasons;
import jp.kenshin.kernel.charge.Tiers;
import jp.kenshin.kernel.charge.TimeBands;
import jp.kenshin.kernel.charge.Usage;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.rate.ReferenceData;
import jp.kenshin.kernel.rate.SpotPrices;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeteringTest {
  private static final Days APRIL = Days.of(YearMonth.of(2025, 4));

  /** 1,440 half-hours of 0.4 kWh, each of which would round to nothing. */
  private static final Series LOAD = Series.flat(400);

  private final List<Text> flags = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({", 576", "575, 575", "577.4, 577"})
  void aReadingWithinOneKilowattHourStands(BigDecimal read, long billed) {
    assertThat(settle(APRIL.first(), read, LOAD.over(APRIL)).kwh()).isEqualTo(new Kwh(billed));
    assertThat(flags).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"574", "578", "5760"})
  void oneThatIsFurtherOffIsHeld(BigDecimal read) {
    assertThatThrownBy(() -> settle(APRIL.first(), read, LOAD.over(APRIL)))
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("576 kWh");
  }

  @Test
  void gapsNeedAReadingThatIsNoLessThanWhatIsThere() {
    HalfHours gaps =
        LOAD.except("2025-04-03", 0, 1, HalfHours.MISSING)
            .except("2025-04-20", 0, 48, HalfHours.MISSING)
            .over(APRIL);
    assertThatThrownBy(() -> settle(APRIL.first(), null, gaps))
        .hasMessageContaining("2025-04-03, 2025-04-20");
    assertThatThrownBy(() -> settle(APRIL.first(), BigDecimal.valueOf(500), gaps))
        .hasMessageContaining("556 kWh");
    Usage usage = settle(APRIL.first(), BigDecimal.valueOf(576), gaps);
    assertThat(usage.kwh()).isEqualTo(new Kwh(576));
    assertThat(usage.hasHalfHours()).isFalse();
    assertThat(flags.toString()).contains("2025-04-03");
  }

  @Test
  void daysBeforeTheContractAreLeftOutOfAWholeReading() {
    LocalDate start = LocalDate.of(2025, 4, 21);
    HalfHours usage = LOAD.except("2025-04-02", 0, 1, 24_400).over(APRIL);
    assertThat(settle(start, BigDecimal.valueOf(600), usage).kwh()).isEqualTo(new Kwh(192));
    assertThat(flags).isEmpty();
    assertThat(settle(start, BigDecimal.valueOf(600), HalfHours.NONE).kwh())
        .isEqualTo(new Kwh(200));
    assertThat(flags).hasSize(1);
  }

  @Test
  void bandsAndSeasonsAddUpToThePeriodsKilowattHours() {
    TimeBands bands =
        TimeBands.of(
            DaysOff.holidaysAnd(DayOfWeek.SUNDAY),
            TimeBands.band(Text.plain("a"), Hours.between(13, 16).onWorkdays().inSummer(), "3"),
            TimeBands.band(Text.plain("b"), Hours.between(8, 22), Tiers.upTo(40, "2").beyond("4")),
            TimeBands.band(Text.plain("c"), Hours.OTHERWISE, "1"));
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      LocalDate first = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(730));
      Days days = new Days(first, first.plusDays(random.nextInt(35)));
      HalfHours halfHours = Series.load(1 + random.nextInt(900), trial).over(days);
      Kwh read =
          new Kwh(Math.max(0, Kwh.ofWh(halfHours.sum(days)).value() + random.nextInt(3) - 1));
      Values fields = Values.of("metering_voltage", trial % 3 == 0 ? "below" : "");
      Usage usage = settle(days, first, fields, read.decimal(), halfHours);
      for (EnergyCharge charge :
          List.of(
              bands, Seasons.of("2", "1"), Tiers.upTo(120, "1").thenUpTo(300, "2").beyond("3"))) {
        List<Line> lines =
            charge.lines(
                usage, JapanCalendar.standard(), new Proration(days.count(), 30), Clause.of("§1"));
        assertThat(
                lines.stream().mapToLong(line -> line.quantity().decimal().longValueExact()).sum())
            .as("%s", days)
            .isEqualTo(usage.kwh().value());
      }
    }
  }

  private Usage settle(LocalDate start, BigDecimal read, HalfHours halfHours) {
    return settle(APRIL, start, Values.NONE, read, halfHours);
  }

  private Usage settle(
      Days days, LocalDate start, Values fields, BigDecimal read, HalfHours halfHours) {
    BillingPeriod period = BillingPeriod.of(days, YearMonth.of(2025, 5), start, null).orElseThrow();
    RatingRequest request =
        new RatingRequest(
            Area.TOKYO,
            start,
            period,
            List.of(new Part(period.days(), "plan", fields)),
            new MeterReading(read, null, null, Values.NONE),
            halfHours,
            List.of(),
            List.of(),
            new ReferenceData(
                Rates.of(List.of()), SpotPrices.NONE, Tables.NONE, JapanCalendar.standard()));
    return Metering.of(request, note -> {}, flags::add);
  }
}
