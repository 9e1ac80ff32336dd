package jp.kenshin.tariff.haluene.internal;

import static jp.kenshin.kernel.rating.LineKind.ADJUSTMENT;
import static jp.kenshin.kernel.rating.LineKind.BASIC;
import static jp.kenshin.kernel.rating.LineKind.ENERGY;
import static jp.kenshin.kernel.rating.LineKind.EXCESS_DEMAND;
import static jp.kenshin.kernel.rating.LineKind.FEE;
import static jp.kenshin.kernel.rating.LineKind.RESERVE;
import static jp.kenshin.testkit.rating.Calculator.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.testkit.rating.Scenario;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalueneRatingTest {
  /** The terms print each column as a table of its own, Hokkaido to Kyushu; so does this. */
  @ParameterizedTest
  @CsvSource({
    "hv-basic, 0, 1836.00 1630.80 1684.80 1614.86 1555.20 1733.00 1701.00 1518.17 2008.80",
    "hv-basic, 1, 18.12 16.51 17.22 16.94 12.85 17.22 14.07 15.06 12.75",
    "hv-basic, 2, 18.12 15.34 16.08 15.87 11.86 16.17 12.86 13.89 11.84",
    "hv-market, 0, 615.60 675.00 545.40 388.80 583.20 507.60 507.60 583.20 448.20",
    "hv-market, 1, 75.60 77.76 70.20 65.88 75.60 74.52 75.60 59.40 75.60",
    "hv-market, 2, 102.60 98.28 86.40 109.08 119.88 145.80 145.80 84.24 97.20",
    "ehv-basic, 0, 1954.80 1782.00 1630.80 1605.60 1539.00 1690.20 1679.40 1685.83 1900.80",
    "ehv-basic, 1, 15.37 13.71 15.62 15.32 12.05 13.45 11.49 12.88 11.68",
    "ehv-basic, 2, 15.37 12.79 14.63 14.38 11.11 12.50 10.51 11.90 10.87",
    "ehv-market, 0, 410.40 448.20 372.60 307.80 426.60 399.60 334.80 513.00 426.60",
    "ehv-market, 1, 97.20 69.12 64.80 46.44 71.28 72.36 60.48 79.92 64.80",
    "ehv-market, 2, 118.80 98.28 75.60 75.60 93.96 111.24 88.56 132.84 108.00"
  })
  void everyCellOfThePriceTables(String plan, int row, String printed) {
    assertThat(new HalueneTariff().plans(Tables.NONE))
        .filteredOn(each -> each.id().equals(plan))
        .map(each -> each.prices(LocalDate.of(2025, 1, 1)).get(row).price().decimal().toString())
        .containsExactly(printed.split(" "));
  }

  @Test
  void highVoltageBasic() {
    Scenario month =
        on("hv-basic", "reserve", "line")
            .days("2025-06-21", "2025-07-20")
            .pastDemand("2024-09", 200)
            .reading("kwh", "30000", "max_kw", "150");
    assertThat(month.amounts())
        .isEqualTo(
            amounts(
                "200 × 1684.80 × 90%",
                "200 × 70.20", "20000 × 17.22", "10000 × 16.08", "30000 × -1.23", "30000 × 3.98"));
  }

  @Test
  void extraHighVoltageBasicWithExcessDemandThatIsNotProrated() {
    // The metering period of a first bill is the month that ends on its closing date: 31 days.
    Scenario first =
        on("ehv-basic", "kw", "2000", "reserve", "source", "reserve_kw", "500")
            .days("2025-05-20", "2025-06-08")
            .starting("2025-05-20")
            .reading("kwh", "400000", "max_kw", "2100");
    assertThat(first.amounts(BASIC, RESERVE, ENERGY, EXCESS_DEMAND))
        .isEqualTo(
            amounts(
                "2000 × 1630.80 × 90% × 20 ÷ 31",
                "500 × 75.60 × 20 ÷ 31", "400000 × 14.63", "100 × 1630.80 × 90% × 1.5"));
  }

  @Test
  void highVoltageMarketWeighsEachHalfHourByItsUsage() {
    // (100 × 252.00 + 300 × 8.00) ÷ 400 = 69.00; (69.00 + 0.03) × 1.1 = 75.933
    Scenario month =
        market("hv-market")
            .halfHours(
                Series.flat(0)
                    .except("2025-04-15", 34, 35, 100_000)
                    .except("2025-04-20", 0, 3, 100_000))
            .spot(Series.flat(800).except("2025-04-15", 34, 35, 25_200));
    assertThat(month.amounts())
        .isEqualTo(
            amounts("200 × 545.40 × 90%", "400 × (1.84 + 75.93)", "31108 × 5.5%", "400 × 3.98"));
  }

  @Test
  void extraHighVoltageMarketOnASuppliedProcurementPrice() {
    Scenario month =
        market("ehv-market", "kw", "2000")
            .rates("procurement", "12.345")
            .reading("kwh", "1001", "max_kw", "1900");
    assertThat(month.amounts(BASIC, ENERGY, FEE, ADJUSTMENT))
        .isEqualTo(amounts("2000 × 372.60 × 90%", "1001 × 14.185", "14199.18 × 5.5%"));
  }

  @Test
  void pricesAreJoinedByDateAcrossALeapDayAndKeepTheirSign() {
    // (−1.00 + 0.03) × 1.1 = −1.067
    Scenario month =
        market("hv-market")
            .days("2024-02-10", "2024-03-09")
            .halfHours(Series.flat(0).except("2024-03-01", 24, 25, 100_000))
            .spot(Series.flat(5000).except("2024-03-01", 24, 25, -100));
    assertThat(month.amounts(ENERGY)).isEqualTo(amounts("100 × (1.84 − 1.07)"));
  }

  @Test
  void aBlankPriceHoldsTheBill() {
    Scenario month =
        market("hv-market")
            .halfHours(Series.flat(1000))
            .spot(Series.flat(900).except("2025-04-07", 47, 48, HalfHours.MISSING));
    assertThatThrownBy(month::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContainingAll("2025-04-07", "import spot");
  }

  @Test
  void aMarketPlanIsHeldWithoutHalfHours() {
    Scenario month =
        market("hv-market").reading("kwh", "100", "max_kw", "60").spot(Series.flat(900));
    assertThatThrownBy(month::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("import usage");
  }

  @Test
  void aChangeToTheMarketPlanEndsTheFuelAdjustment() {
    Scenario month =
        on("hv-basic")
            .change("2025-04-11", "hv-market", "management_percent", "0")
            .halfHours(Series.flat(50_000))
            .spot(Series.flat(997));
    assertThat(month.amounts(BASIC, ENERGY, ADJUSTMENT))
        .isEqualTo(
            amounts(
                "100 × 1684.80 × 90% ÷ 3",
                "24000 × 16.08",
                "24000 × -1.23",
                "100 × 545.40 × 90% × 2 ÷ 3",
                "48000 × (1.84 + 11.00)"));
  }

  @Test
  void noUseHalvesTheBasicChargeButNotTheReserve() {
    assertThat(on("hv-basic", "kw", "600", "reserve", "line").kwh(0).amounts())
        .isEqualTo(amounts("600 × 1684.80 ÷ 2", "600 × 70.20"));
  }

  @Test
  void aSuspensionChangesNoCharge() {
    Scenario month = on("hv-basic").reading("kwh", "9000", "max_kw", "80");
    List<String> before = month.amounts();
    assertThat(month.event("suspension", "2025-04-10", "2025-04-19").amounts()).isEqualTo(before);
  }

  private static Scenario market(String plan, String... fields) {
    return on(plan, fields).change("2001-01-01", plan, "management_percent", "5.5");
  }

  private static Scenario on(String plan, String... fields) {
    return Scenario.of(new HalueneTariff(), plan, Area.TOKYO, fields)
        .reading("power_factor", "95")
        .rates(
            "fuel_adjustment",
            "-1.23",
            "wheeling",
            "1.84",
            "spot_fee",
            "0.03",
            "surcharge",
            "3.98");
  }
}
