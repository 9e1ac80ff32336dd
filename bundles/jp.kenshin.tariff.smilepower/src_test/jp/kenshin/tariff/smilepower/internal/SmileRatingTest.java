package jp.kenshin.tariff.smilepower.internal;

import static jp.kenshin.kernel.rating.LineKind.ADJUSTMENT;
import static jp.kenshin.kernel.rating.LineKind.BASIC;
import static jp.kenshin.kernel.rating.LineKind.DISCOUNT;
import static jp.kenshin.kernel.rating.LineKind.ENERGY;
import static jp.kenshin.kernel.rating.LineKind.FEE;
import static jp.kenshin.tariff.smilepower.internal.SmilePlansTest.on;
import static jp.kenshin.testkit.rating.Calculator.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.testkit.rating.Scenario;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmileRatingTest {
  @Test
  void aWholeBill() {
    Scenario month =
        on("ouchi", Area.KANSAI, "green", "yes", "paper", "yes", "surcharge_relief_percent", "80")
            .rates("subsidy", "1.3")
            .kwh(101);
    // The surcharge is 401.98, cut; its relief 320.8, cut.
    assertThat(month.amounts())
        .isEqualTo(
            amounts(
                "509.26",
                "86 × 22.41",
                "59.40",
                "86 × 3.96",
                "101 × 1.98",
                "200 × 110%",
                "101 × -1.3",
                "401",
                "-320"));
    assertThat(month.bill().total()).isEqualTo(Yen.of(3206));
    assertThat(month.bill().tax()).isEqualTo(Yen.of(291));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-04-06, 815.10 × 25 ÷ 30",
    "2025-04-05, 815.10",
    "2025-03-28, 815.10",
    "2025-03-27, 815.10 × 35 ÷ 30"
  })
  void aFirstPeriodIsProratedUpTo25DaysAndFrom35(String start, String basic) {
    assertThat(dentoS().days(start, "2025-04-30").starting(start).kwh(100).amounts(BASIC))
        .isEqualTo(amounts(basic));
  }

  @Test
  void aShortPeriodInTheMiddleOfAContractIsAMonth() {
    assertThat(dentoS().days("2025-04-08", "2025-04-30").kwh(100).amounts(BASIC))
        .containsExactly("815.10");
  }

  @Test
  void prorationScalesTheBlockItsAdjustmentAndEveryBoundary() {
    // 19 days: the block is 9.5, so 10 kWh; the tiers end at 76 and 190.
    Scenario last =
        on("ouchi", Area.KANSAI).days("2025-04-01", "2025-04-19").ending("2025-04-20").kwh(200);
    assertThat(last.amounts(BASIC, ENERGY, ADJUSTMENT))
        .isEqualTo(
            amounts(
                "509.26 × 19 ÷ 30",
                "66 × 22.41",
                "114 × 22.92",
                "10 × 23.27",
                "59.40 × 19 ÷ 30",
                "190 × 3.96"));
  }

  @Test
  void shikokusDayBandHasProratedTiers() {
    Scenario half =
        on("denka", Area.SHIKOKU, "kw", "6").starting("2025-04-16").halfHours(Series.flat(500));
    assertThat(half.amounts(ENERGY))
        .startsWith(amounts("20 × 33.42", "25 × 40.66", "75 × 48.51").toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "dento-l, CHUBU, 1358.50",
    "business, SHIKOKU, 1815.00",
    "business, CHUGOKU, 3960.00",
    "ouchi, KANSAI, 509.26",
    "power-r, CHUBU, 5434.00"
  })
  void noUseHalvesTheBasicChargeOnlyWhereThePlanSaysSo(String plan, Area area, String basic) {
    Scenario month = on(plan, area, "kva", "10", "kw", "10", "power_factor", "90");
    assertThat(month.halfHours(Series.flat(0).except("2025-04-02", 0, 1, 499)).amounts(BASIC))
        .containsExactly(basic);
  }

  @Test
  void theBlockIsAdjustedWholeEvenWithoutUse() {
    assertThat(on("ouchi", Area.KANSAI).kwh(0).amounts()).containsExactly("509.26", "59.40");
  }

  @ParameterizedTest
  @CsvSource({"84.4, 11550.00", "84.5, 11000.00", "86, 10450.00"})
  void theDeclaredPowerFactorMovesFivePercent(String factor, String basic) {
    assertThat(
            on("power-r", Area.CHUGOKU, "kw", "10", "power_factor", factor).kwh(5).amounts(BASIC))
        .containsExactly(basic);
  }

  @ParameterizedTest
  @CsvSource({
    "CHUBU, 2025-05-01, 28.00", "CHUBU, 2025-05-02, 28.00", "CHUBU, 2025-05-07, 36.70",
        "KANSAI, 2025-04-30, 22.80",
    "CHUGOKU, 2025-05-01, 30.43", "CHUGOKU, 2025-05-02, 43.50", "CHUGOKU, 2025-04-30, 43.50",
        "CHUGOKU, 2024-01-04, 30.43"
  })
  void noonOnADayOffIsNotBilledAsAWeekday(Area area, LocalDate day, String price) {
    Scenario month =
        on("denka", area, "kva", "6", "kw", "6")
            .days(day.minusDays(10).toString(), day.plusDays(19).toString())
            .halfHours(Series.flat(0).except(day.toString(), 24, 25, 1000));
    assertThat(month.amounts(ENERGY)).containsExactly(price);
  }

  @Test
  void aChangeOfSizeSharesUsageByDaysTimesSize() {
    // 10 days × 30 A to 20 days × 60 A is 1 to 4.
    Scenario month = dentoS().change("2025-04-11", "dento-s", "ampere", "60").kwh(200);
    assertThat(month.amounts(BASIC, ENERGY))
        .isEqualTo(
            amounts(
                "815.10 × 10 ÷ 30", "40 × 21.05", "1630.20 × 20 ÷ 30", "80 × 21.05", "80 × 24.70"));
  }

  @Test
  void aChangeOfPlanFollowsTheHalfHoursAndChargesThePaperFeeOnce() {
    Scenario month =
        on("dento-s", Area.CHUBU, "ampere", "30", "paper", "yes")
            .change("2025-04-16", "dento-l", "kva", "6")
            .halfHours(
                Series.flat(0).except("2025-04-15", 47, 48, 1000).except("2025-04-16", 0, 2, 1000));
    assertThat(month.amounts(BASIC, ENERGY, FEE))
        .isEqualTo(amounts("815.10 ÷ 2", "21.05", "6 × 271.70 ÷ 2", "2 × 21.00", "220"));
  }

  @Test
  void optionsDoNotSplitThePlansCharges() {
    Scenario month =
        dentoS().change("2025-04-21", "dento-s", "paper", "yes", "green", "yes").kwh(90);
    assertThat(month.amounts(BASIC, ENERGY, ADJUSTMENT, FEE))
        .isEqualTo(amounts("815.10", "90 × 21.05", "90 × 2.72", "30 × 1.98", "220"));
  }

  @Test
  void anImportedPremiumReplacesThePrintedOneButNoRateReplacesTheFuelFormula() {
    Scenario month =
        on("dento-s", Area.CHUBU, "ampere", "30", "green", "yes")
            .rates("green_premium", "2.2", "fuel_adjustment", "9")
            .kwh(100);
    assertThat(month.amounts(ADJUSTMENT)).containsExactly("272.00", "220.00");
  }

  @Test
  void overlappingSuspensionsCountEachDayOnce() {
    Scenario month =
        dentoS()
            .kwh(50)
            .event("suspension", "2025-03-20", "2025-04-05")
            .event("suspension", "2025-04-04", "2025-04-07");
    assertThat(month.amounts(BASIC, DISCOUNT))
        .isEqualTo(amounts("815.10", "815.10 × -50% × 7 ÷ 30"));
  }

  @Test
  void aSuspensionEarnsAtMostThirtyDaysAndNothingOnceHalvedOrOver() {
    Scenario minimum =
        on("ouchi", Area.KANSAI)
            .days("2025-05-01", "2025-05-31")
            .kwh(0)
            .event("suspension", "2025-04-01", "");
    assertThat(minimum.amounts(DISCOUNT)).containsExactly("-254.63");
    assertThat(dentoS().kwh(0).event("suspension", "2025-04-01", "").amounts(DISCOUNT)).isEmpty();
    assertThat(dentoS().kwh(9).event("suspension", "2025-03-01", "2025-03-31").amounts(DISCOUNT))
        .isEmpty();
  }

  @Test
  void aLoadAboveTheContractsSizeIsFlaggedAndBilled() {
    assertThat(dentoS().halfHours(Series.flat(1500)).bill().flags()).isEmpty();
    assertThat(
            dentoS()
                .halfHours(Series.flat(100).except("2025-04-09", 3, 4, 2500))
                .bill()
                .flags()
                .toString())
        .contains("5 kW", "3 kW");
    assertThat(dentoS().kwh(30_000).bill().flags()).hasSize(1);
  }

  @Test
  void aPeriodBeforeThePrintedPricesIsFlagged() {
    assertThat(dentoS().days("2018-04-01", "2018-04-30").kwh(100).bill().flags().toString())
        .contains("2023-09-01");
  }

  @Test
  void aHoldNamesEverythingThatIsMissing() {
    Scenario month =
        Scenario.of(new SmilePowerTariff(), "ouchi", Area.KANSAI)
            .halfHours(Series.flat(9).except("2025-04-17", 0, 1, HalfHours.MISSING));
    assertThatThrownBy(month::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContainingAll(
            "2025-04-17", "crude", "lng", "coal", "2024-12 to 2025-02", "surcharge", "2025-05");
  }

  @Test
  void timeBandsAreHeldWithoutHalfHours() {
    assertThatThrownBy(on("denka", Area.KANSAI, "kw", "6").kwh(300)::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("2025-04-01 to 2025-04-30");
  }

  private static Scenario dentoS() {
    return on("dento-s", Area.CHUBU, "ampere", "30");
  }
}
