package jp.kenshin.kernel.charge;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Yen;
import org.junit.jupiter.api.Test;

class FuelFormulaTest {
  /** TEPCO's low-voltage notice for December 2024: an average of 51,500 and −6.33 a kWh. */
  @Test
  void showsHowAPublishedUnitPriceCameAbout() {
    FuelFormula.UnitPrice unit =
        FuelFormula.of("0.0048", "0.3827", "0.6584", 86_100)
            .unitPrice(
                new FuelFormula.Prices(Yen.of(82_043), Yen.of(93_635), Yen.of(23_209)),
                Price.of("0.183"));
    assertThat(unit.price()).isEqualTo(Price.of("-6.33"));
    assertThat(unit.working().toString())
        .contains("= 51,500", "(51,500 − 86,100) × 0.183 ÷ 1,000 = -6.33");
  }

  @Test
  void januaryToMarchAppliesToJune() {
    assertThat(Fuel.CRUDE.monthFor(YearMonth.of(2025, 6))).isEqualTo(YearMonth.of(2025, 3));
  }
}
