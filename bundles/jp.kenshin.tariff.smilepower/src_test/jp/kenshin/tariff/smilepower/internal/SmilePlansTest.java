package jp.kenshin.tariff.smilepower.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.testkit.rating.Calculator;
import jp.kenshin.testkit.rating.Scenario;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A worked example for each of the 18 plans, with prices read from 別表2-1. */
class SmilePlansTest {
  static Scenario on(String plan, Area area, String... fields) {
    return Scenario.of(new SmilePowerTariff(), plan, area, fields)
        .rates("crude", "75519", "lng", "96530", "coal", "22788", "surcharge", "3.98");
  }

  @Test
  void thereAreEighteenAndOnlyTheAllElectricOnesAreClosed() {
    List<Plan> plans = new SmilePowerTariff().plans(Tables.NONE);
    assertThat(plans).hasSize(18);
    assertThat(plans)
        .filteredOn(plan -> !plan.isOpen())
        .extracting(Plan::id)
        .containsExactly("denka", "denka", "denka", "denka");
  }

  /** 400 kWh: 120 (less the minimum block), 180 and 100 in the three tiers, at 40 A or 10 kVA. */
  @ParameterizedTest
  @CsvSource({
    "dento-s, CHUBU, 1086.80, 120 × 21.05, 180 × 24.70, 100 × 25.60",
    "dento-l, CHUBU, 10 × 271.70, 120 × 21.00, 180 × 25.40, 100 × 25.70",
    "ouchi, KANSAI, 509.26, 105 × 22.41, 180 × 22.92, 100 × 23.27",
    "business, KANSAI, 0, 120 × 24.04, 180 × 24.04, 100 × 24.04",
    "ouchi, CHUGOKU, 572.00, 105 × 32.09, 180 × 39.51, 100 × 40.63",
    "business, CHUGOKU, 10 × 396.00, 120 × 29.12, 180 × 36.23, 100 × 37.10",
    "ouchi, SHIKOKU, 627.00, 109 × 30.66, 180 × 37.28, 100 × 37.40",
    "ouchi-gas, SHIKOKU, 627.00, 109 × 30.66, 180 × 37.28, 100 × 36.95",
    "business, SHIKOKU, 10 × 363.00, 120 × 27.26, 180 × 32.79, 100 × 34.65",
    "business-gas, SHIKOKU, 10 × 363.00, 120 × 27.26, 180 × 32.79, 100 × 34.40"
  })
  void tieredPlans(
      String plan, Area area, String basic, String first, String second, String third) {
    assertThat(
            on(plan, area, "ampere", "40", "kva", "10")
                .kwh(400)
                .amounts(LineKind.BASIC, LineKind.ENERGY))
        .isEqualTo(Calculator.amounts(basic, first, second, third));
  }

  /** 10 kW at a power factor of 90; 600 kWh over 10 days of summer and 20 of the other season. */
  @ParameterizedTest
  @CsvSource({
    "CHUBU, 1086.80, 17.04, 15.49",
    "KANSAI, 1056.44, 14.62, 13.13",
    "CHUGOKU, 1100.00, 26.98, 25.69",
    "SHIKOKU, 1122.00, 25.98, 24.54"
  })
  void powerPlans(Area area, String basic, String summer, String other) {
    Scenario month =
        on("power-r", area, "kw", "10", "power_factor", "90")
            .days("2025-06-11", "2025-07-10")
            .kwh(600);
    assertThat(month.amounts(LineKind.BASIC, LineKind.ENERGY))
        .isEqualTo(Calculator.amounts("10 × 95% × " + basic, "200 × " + summer, "400 × " + other));
  }

  // The all-electric plans use 1 kWh an hour from 21 June to 20 July 2025: 30 days, of which 6 are
  // working days in June, 14 are working days in July, and 10 are weekend days.

  @Test
  void allElectricInChubu() {
    assertThat(allElectric(Area.CHUBU))
        .isEqualTo(
            Calculator.amounts(
                "1377 + 2 × 275",
                "20 × 7 × 36.70",
                "(20 × 7 + 10 × 14) × 28.00",
                "30 × 10 × 16.30"));
  }

  @Test
  void allElectricInKansai() {
    assertThat(allElectric(Area.KANSAI))
        .isEqualTo(
            Calculator.amounts(
                "2310 + 2 × 416.94",
                "14 × 7 × 27.87",
                "6 × 7 × 25.24",
                "(20 × 9 + 10 × 16) × 22.80",
                "30 × 8 × 15.37"));
  }

  @Test
  void allElectricInChugoku() {
    assertThat(allElectric(Area.CHUGOKU))
        .isEqualTo(
            Calculator.amounts(
                "1837 + 2 × 464.30",
                "14 × 12 × 45.56",
                "6 × 12 × 43.50",
                "20 × 12 × 30.43",
                "10 × 24 × 30.43"));
  }

  @Test
  void allElectricInShikoku() {
    assertThat(allElectric(Area.SHIKOKU))
        .isEqualTo(
            Calculator.amounts(
                "1320 + 2 × 423.50",
                "40 × 33.42",
                "50 × 40.66",
                "(30 × 8 − 90) × 48.51",
                "30 × 6 × 40.55",
                "30 × 10 × 25.80"));
  }

  @ParameterizedTest
  @CsvSource({"10, 271.70", "15, 407.55", "20, 543.40", "30, 815.10", "50, 1358.50", "60, 1630.20"})
  void everyCurrentOfDentoS(String ampere, String basic) {
    assertThat(on("dento-s", Area.CHUBU, "ampere", ampere).kwh(1).amounts(LineKind.BASIC))
        .containsExactly(basic);
  }

  @Test
  void aSmallCurrentIsAWarningAndOneOffTheTableAnError() {
    Plan plan = SmilePrices.PLANS.get("dento-s", Area.CHUBU);
    assertThat(plan.check(Values.of("ampere", "20")))
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.WARNING);
    assertThat(plan.check(Values.of("ampere", "35")))
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.ERROR);
    assertThat(plan.check(Values.of("ampere", "30"))).isEmpty();
  }

  /** The utilities' own notices; the last has a subsidy of 4.50 a kWh taken back out. */
  @ParameterizedTest
  @CsvSource({
    "KANSAI, 75519, 96530, 22788, 3.96, 59.40",
    "CHUGOKU, 75519, 96530, 22788, -8.54, -128.42",
    "CHUGOKU, 68811, 82647, 18082, -14.60 + 4.50, -219.29 + 15 × 4.50"
  })
  void theFormulaGivesThePublishedUnitPrices(
      Area area, String crude, String lng, String coal, String perKwh, String block) {
    Map<Boolean, BigDecimal> prices =
        on("ouchi", area)
            .rates("crude", crude, "lng", lng, "coal", coal)
            .kwh(100)
            .bill()
            .lines()
            .stream()
            .filter(line -> line.kind() == LineKind.ADJUSTMENT)
            .collect(
                Collectors.toMap(
                    line -> line.quantity() instanceof Kwh,
                    line -> line.price().decimal(),
                    BigDecimal::add));
    assertThat(List.of(prices.get(true).toString(), prices.get(false).toString()))
        .isEqualTo(Calculator.amounts(perKwh, block));
  }

  @Test
  void chubuAndShikokuFollowTheirOwnCoefficients() {
    // 75,519 × 0.0275 + 96,530 × 0.4792 + 22,788 × 0.4275 = 58,075.8; 12,200 × 0.223 ÷ 1,000 =
    // 2.7206
    assertThat(on("dento-l", Area.CHUBU, "kva", "6").kwh(100).amounts(LineKind.ADJUSTMENT))
        .containsExactly("272.00");
    // 75,519 × 0.0875 + 96,530 × 0.0770 + 22,788 × 1.1770 = 40,862.2; −39.1 × 1.694 and × 0.154
    assertThat(on("ouchi", Area.SHIKOKU).kwh(111).amounts(LineKind.ADJUSTMENT))
        .containsExactly("-66.24", "-602.00");
  }

  private static List<String> allElectric(Area area) {
    return on("denka", area, "kva", "12", "kw", "12")
        .days("2025-06-21", "2025-07-20")
        .halfHours(Series.flat(500))
        .amounts(LineKind.BASIC, LineKind.ENERGY);
  }
}
