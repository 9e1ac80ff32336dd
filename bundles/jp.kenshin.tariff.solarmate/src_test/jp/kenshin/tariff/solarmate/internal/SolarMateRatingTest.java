package jp.kenshin.tariff.solarmate.internal;

import static jp.kenshin.kernel.rating.LineKind.BASIC;
import static jp.kenshin.kernel.rating.LineKind.DISCOUNT;
import static jp.kenshin.kernel.rating.LineKind.ENERGY;
import static jp.kenshin.kernel.rating.LineKind.ON_SITE;
import static jp.kenshin.testkit.rating.Calculator.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.testkit.rating.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolarMateRatingTest {
  private static final Values MENU =
      Values.of(
          "plan",
          "solarmate/home",
          "area",
          "tokyo",
          "valid_from",
          "2021-03-15",
          "basic_per",
          "10A",
          "basic_price",
          "311.75",
          "tier1_kwh",
          "120",
          "tier1_price",
          "29.8",
          "tier2_kwh",
          "300",
          "tier2_price",
          "36.4",
          "tier3_price",
          "40.49",
          "tax",
          "included");

  @Test
  void byAmpereWithSolarThatBearsNoLevy() {
    Scenario month =
        on(List.of(MENU), "ampere", "15", "solar_price", "26.5")
            .rates("subsidy", "2")
            .reading("kwh", "350", "solar_kwh", "99.5");
    assertThat(month.amounts())
        .isEqualTo(
            amounts(
                "311.75 × 1.5",
                "120 × 29.8",
                "180 × 36.4",
                "50 × 40.49",
                "350 × -6.19",
                "100 × 26.5",
                "350 × -2",
                "1393"));
  }

  @Test
  void byKvaBeforeTaxAddsTaxOnTheMenusLinesOnly() {
    Values menu = MENU.with("basic_per", "kVA").with("tax", "excluded");
    assertThat(on(List.of(menu), "kva", "6.5", "solar_monthly", "2970").kwh(100).amounts())
        .isEqualTo(
            amounts(
                "7 × 311.75",
                "100 × 29.8",
                "(2182.25 + 2980) × 10%",
                "100 × -6.19",
                "2970",
                "398"));
  }

  @Test
  void aMenuMayHaveOneOrTwoTiers() {
    Values two = MENU.with("tier2_kwh", "").with("tier3_price", "");
    assertThat(on(List.of(two), "ampere", "30").kwh(400).amounts(ENERGY))
        .isEqualTo(amounts("120 × 29.8", "280 × 36.4"));
    Values one = two.with("tier1_kwh", "").with("tier2_price", "");
    assertThat(on(List.of(one), "ampere", "30").kwh(400).amounts(ENERGY))
        .isEqualTo(amounts("400 × 29.8"));
  }

  @Test
  void everyPartialPeriodProratesTheMonthlyChargesButNotTheTiers() {
    Scenario last =
        on(List.of(MENU), "ampere", "30", "solar_monthly", "2970")
            .days("2025-05-01", "2025-05-30")
            .ending("2025-05-31")
            .kwh(130);
    assertThat(last.amounts(BASIC, ENERGY, ON_SITE))
        .isEqualTo(amounts("935.25 × 30 ÷ 31", "120 × 29.8", "10 × 36.4", "2970 × 30 ÷ 31"));
  }

  @Test
  void noUseIsNotHalved() {
    assertThat(on(List.of(MENU), "ampere", "30").kwh(0).amounts()).containsExactly("935.25");
  }

  @Test
  void aNewMenuSplitsThePeriodInWhateverOrderItWasImported() {
    Values revised =
        MENU.with("valid_from", "2025-04-11").with("basic_price", "330").with("tier1_price", "31");
    List<String> expected = amounts("935.25 ÷ 3", "50 × 29.8", "990 × 2 ÷ 3", "100 × 31", "2970");
    for (List<Values> menus : List.of(List.of(MENU, revised), List.of(revised, MENU))) {
      assertThat(
              on(menus, "ampere", "30", "solar_monthly", "2970")
                  .kwh(150)
                  .amounts(BASIC, ENERGY, ON_SITE))
          .isEqualTo(expected);
    }
  }

  @Test
  void aMenuThatChangesNothingOrComesLaterSplitsNothing() {
    List<Values> menus =
        List.of(
            MENU,
            MENU.with("valid_from", "2025-04-11"),
            MENU.with("valid_from", "2025-05-01").with("basic_price", "999"));
    assertThat(on(menus, "ampere", "30").kwh(150).amounts(BASIC, ENERGY))
        .isEqualTo(amounts("935.25", "120 × 29.8", "30 × 36.4"));
  }

  @Test
  void aNewSolarPriceSharesTheSolarEnergyByDays() {
    Scenario month =
        on(List.of(MENU), "ampere", "30", "solar_price", "26")
            .change("2025-04-21", "home", "solar_price", "28")
            .reading("kwh", "9", "solar_kwh", "90");
    assertThat(month.amounts(BASIC, ON_SITE)).isEqualTo(amounts("935.25", "60 × 26", "30 × 28"));
  }

  @Test
  void onlyAStopThroughTheRetailersFaultLowersTheBasicCharge() {
    Scenario month =
        on(List.of(MENU), "ampere", "30").kwh(90).event("suspension", "2025-04-02", "2025-04-09");
    assertThat(month.amounts(DISCOUNT)).isEmpty();
    assertThat(month.event("retailer-interruption", "2025-04-20", "2025-04-22").amounts(DISCOUNT))
        .isEqualTo(amounts("-935.25 × 3 ÷ 30"));
  }

  @Test
  void aMissingMenuOrSolarReadingHoldsTheBill() {
    assertThatThrownBy(on(List.of(), "ampere", "30").kwh(1)::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("import menus");
    assertThatThrownBy(
            on(List.of(MENU.with("valid_from", "2025-04-02")), "ampere", "30").kwh(1)::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContainingAll("2025-04-01", "import menus");
    assertThatThrownBy(on(List.of(MENU), "ampere", "30", "solar_price", "26").kwh(1)::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("solar_kwh");
  }

  @ParameterizedTest
  @CsvSource({
    "plan, other/home",
    "tier2_kwh, 120",
    "tier3_price, ''",
    "tier2_price, ''",
    "tier1_kwh, ''"
  })
  void aMenuThatContradictsItselfIsRefused(String column, String value) {
    assertThatThrownBy(() -> Menu.TABLE.check().accept(MENU.with(column, value)))
        .isInstanceOfSatisfying(
            FieldRefusal.class, refusal -> assertThat(refusal.field()).isEqualTo(column));
  }

  private static Scenario on(List<Values> menus, String... fields) {
    return Scenario.of(new SolarMateTariff(), "home", Area.TOKYO, fields)
        .table("menus", menus.toArray(Values[]::new))
        .rates("fuel_adjustment", "-6.19", "surcharge", "3.98");
  }
}
