package jp.kenshin.tariff.fbit.internal;

import static jp.kenshin.kernel.rating.LineKind.BASIC;
import static jp.kenshin.kernel.rating.LineKind.DISCOUNT;
import static jp.kenshin.kernel.rating.LineKind.ENERGY;
import static jp.kenshin.kernel.rating.LineKind.EXCESS_DEMAND;
import static jp.kenshin.kernel.rating.LineKind.FEE;
import static jp.kenshin.kernel.rating.LineKind.RESERVE;
import static jp.kenshin.testkit.rating.Calculator.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.testkit.rating.Scenario;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FbitRatingTest {
  /** 1,500 a kW and 16 a kWh at a power factor of 95, which takes 10% off. */
  static Scenario on(String... fields) {
    return Scenario.of(
            new FbitTariff(), "hv", Area.KANSAI, "basic_price", "1500", "energy_price", "16")
        .change("2001-01-01", "hv", fields)
        .reading("power_factor", "95")
        .rates("fuel_adjustment", "-1.11", "surcharge", "3.98");
  }

  @Test
  void flatWithAReserveAndExcessDemand() {
    Scenario month =
        on("kw", "600", "reserve", "line", "reserve_price", "70")
            .reading("kwh", "100000", "max_kw", "649.5");
    assertThat(month.amounts())
        .isEqualTo(
            amounts(
                "600 × 1500 × 90%",
                "600 × 70", "100000 × 16", "100000 × -1.11", "50 × 1500 × 90% × 1.5", "398000"));
    assertThat(month.bill().demand())
        .isEqualTo(new Demand(new Kw(650), new Kw(600), Percent.of(95)));
    assertThat(month.event("excused-excess", "2025-04-09", "2025-04-09").amounts(EXCESS_DEMAND))
        .isEmpty();
  }

  @Test
  void seasonsFollowTheHalfHoursAtExtraHighVoltage() {
    Scenario month =
        on("kw", "2500", "summer_price", "18")
            .change("2002-01-01", "ehv")
            .days("2025-09-16", "2025-10-15")
            .halfHours((day, slot) -> day.getMonthValue() == 9 ? 1_000_000 : 500_000);
    assertThat(month.amounts(BASIC, ENERGY))
        .isEqualTo(amounts("2500 × 1500 × 90%", "15 × 48000 × 18", "15 × 24000 × 16"));
  }

  @Test
  void bandsWithSaturdaysAsWorkingDays() {
    // 16 to 30 September 2025 has 12 working days, and so has 1 to 15 October.
    Scenario month = banded().days("2025-09-16", "2025-10-15").halfHours(Series.flat(500));
    assertThat(month.amounts(ENERGY))
        .isEqualTo(amounts("12 × 3 × 22", "12 × 11 × 18", "12 × 14 × 16", "(720 − 24 × 14) × 12"));
  }

  @Test
  void aContractMaySetItsOwnHours() {
    Scenario month =
        banded()
            .change(
                "2003-01-01", "hv", "peak_from", "10:00", "peak_to", "17:00", "day_from", "07:30")
            .days("2025-09-16", "2025-10-15")
            .halfHours(Series.flat(500));
    assertThat(month.amounts(ENERGY))
        .isEqualTo(
            amounts("12 × 7 × 22", "12 × 7.5 × 18", "12 × 14.5 × 16", "(720 − 24 × 14.5) × 12"));
  }

  @ParameterizedTest
  @CsvSource({
    "2025-05-01, 12.00",
    "2021-07-22, 12.00",
    "2021-07-23, 12.00",
    "2021-08-09, 12.00",
    "2021-07-19, 22.00",
    "2021-10-11, 16.00"
  })
  void mayDayAndTheOlympicHolidaysAreNight(LocalDate day, String price) {
    Scenario month =
        banded()
            .days(day.toString(), day.plusDays(29).toString())
            .halfHours(Series.flat(0).except(day.toString(), 28, 29, 1000));
    assertThat(month.amounts(ENERGY)).containsExactly(price);
  }

  @Test
  void theRatchetHoldsElevenMonthsAndSurvivesAChangeOfSupplier() {
    Scenario month =
        on().starting("2025-04-01")
            .pastDemand("2024-05", 480)
            .pastDemand("2024-06", 300)
            .reading("kwh", "9000", "max_kw", "120");
    assertThat(month.amounts(BASIC, EXCESS_DEMAND)).isEqualTo(amounts("300 × 1500 × 90%"));
    assertThat(month.bill().notes().toString())
        .contains("2024-07", "2025-04")
        .doesNotContain("2024-06");
  }

  @Test
  void aNewConnectionHasNoHistoryAndMissesNone() {
    Scenario month =
        on("new_connection", "yes")
            .starting("2025-03-01")
            .pastDemand("2025-03", 400)
            .pastDemand("2025-04", 130)
            .reading("kwh", "9000", "max_kw", "120");
    assertThat(month.amounts(BASIC)).isEqualTo(amounts("130 × 1500 × 90%"));
    assertThat(month.bill().notes()).isEmpty();
  }

  @Test
  void reaching500KilowattsIsFlagged() {
    assertThat(on().reading("kwh", "9000", "max_kw", "499").bill().flags()).isEmpty();
    assertThat(on().reading("kwh", "9000", "max_kw", "500").bill().flags().toString())
        .contains("agree");
  }

  @Test
  void moreEquipmentSplitsTheMonthOnlyIfDemandRose() {
    Series load = Series.flat(50_000).except("2025-04-25", 20, 21, 150_000);
    assertThat(
            on().pastDemand("2025-01", 120)
                .halfHours(load)
                .event("equipment-increase", "2025-04-21", "2025-04-21")
                .amounts(BASIC))
        .isEqualTo(amounts("120 × 1350 × 20 ÷ 30", "300 × 1350 × 10 ÷ 30"));
    assertThat(
            on().halfHours(load)
                .event("equipment-increase", "2025-04-26", "2025-04-26")
                .amounts(BASIC))
        .isEqualTo(amounts("300 × 1350"));
  }

  @Test
  void withoutHalfHoursTheIncreaseNeedsTheDemandBeforeIt() {
    Scenario given =
        on().reading("kwh", "5000", "max_kw", "300")
            .event("equipment-increase", "2025-04-21", "2025-04-21", "max_kw_before", "100");
    assertThat(given.amounts(BASIC, ENERGY))
        .isEqualTo(
            amounts("100 × 1350 × 20 ÷ 30", "2000 × 16", "300 × 1350 × 10 ÷ 30", "3000 × 16"));
    assertThatThrownBy(
            on().reading("kwh", "5000", "max_kw", "300")
                    .event("equipment-increase", "2025-04-21", "2025-04-21")
                ::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("max_kw_before");
  }

  @Test
  void prorationIsOverTheMonthInWhichTheMeteringPeriodOpens() {
    Scenario first =
        on("kw", "600", "reserve", "source", "reserve_price", "90", "reserve_kw", "100")
            .days("2025-03-02", "2025-03-14")
            .starting("2025-03-02")
            .reading("kwh", "9000", "max_kw", "500");
    assertThat(first.amounts(BASIC, RESERVE))
        .isEqualTo(amounts("600 × 1350 × 13 ÷ 28", "100 × 90 × 13 ÷ 28"));
  }

  @Test
  void aChangeOfPowerMeasuresExcessAgainstThePowerOfThatDay() {
    Scenario month =
        on("kw", "600")
            .change("2025-04-16", "hv", "kw", "800")
            .halfHours(
                Series.flat(100_000)
                    .except("2025-04-10", 0, 1, 320_000)
                    .except("2025-04-20", 0, 1, 390_000));
    assertThat(month.amounts(BASIC, EXCESS_DEMAND))
        .isEqualTo(amounts("600 × 1350 ÷ 2", "800 × 1350 ÷ 2", "40 × 1350 × 1.5"));
  }

  @ParameterizedTest
  @CsvSource({"below, '', 10300, 206", "above, '', 9700, 194", "below, 1.5, 10150, 203"})
  void aMeterAtAnotherVoltageCorrectsEnergyAndDemand(String side, String loss, long kwh, long kw) {
    Scenario month =
        on("metering_voltage", side, "loss_percent", loss)
            .pastDemand("2025-02", 200)
            .reading("kwh", "10000", "max_kw", "100");
    assertThat(month.amounts(BASIC, ENERGY)).isEqualTo(amounts(kw + " × 1350", kwh + " × 16"));
    assertThat(month.bill().kwh()).isEqualTo(new Kwh(kwh));
  }

  @Test
  void aSuspensionTakesHalfOffForItsDaysButNotAtNoUse() {
    assertThat(
            on("kw", "600")
                .reading("kwh", "900", "max_kw", "90")
                .event("suspension", "2025-04-24", "")
                .amounts(DISCOUNT))
        .isEqualTo(amounts("600 × 1350 × -50% × 7 ÷ 30"));
    assertThat(on("kw", "600").kwh(0).event("suspension", "2025-03-24", "").amounts())
        .isEqualTo(amounts("600 × 1500 ÷ 2"));
  }

  @Test
  void aDelayedStartIsChargedOnTheFirstBillOnly() {
    Scenario month =
        on("kw", "600")
            .reading("kwh", "900", "max_kw", "90")
            .event("delayed-start", "2025-02-22", "2025-03-31");
    assertThat(month.starting("2025-04-01").amounts(FEE))
        .isEqualTo(amounts("600 × 1500 × 50% × 7 ÷ 28", "600 × 1500 × 50%"));
    assertThat(month.days("2025-05-01", "2025-05-31").amounts(FEE, DISCOUNT)).isEmpty();
  }

  @Test
  void aReadingWithoutDemandOrPowerFactorIsHeld() {
    assertThatThrownBy(on("kw", "600").kwh(900)::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("max_kw");
    Scenario bare =
        Scenario.of(new FbitTariff(), "hv", Area.KANSAI, "basic_price", "1", "energy_price", "1")
            .reading("kwh", "9", "max_kw", "1");
    assertThatThrownBy(bare::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("power_factor");
  }

  @ParameterizedTest
  @CsvSource({
    "peak_price, 20, night_price",
    "reserve, line, reserve_price",
    "reserve_kw, 60, reserve",
    "backup_kw, 60, backup_used_price",
    "loss_percent, 2, metering_voltage",
    "day_from, 08:15, day_from",
    "peak_from, 17:00, peak_to"
  })
  void fieldsThatCannotBeBilledAreErrors(String name, String value, String blamed) {
    assertThat(FbitPlan.ALL.get("hv", Area.TOKYO).check(Values.of(name, value)))
        .allMatch(finding -> finding.severity() == Finding.Severity.ERROR)
        .extracting(Finding::field)
        .contains(blamed);
  }

  private static Scenario banded() {
    return on("kw", "600", "summer_price", "18", "peak_price", "22", "night_price", "12");
  }
}
