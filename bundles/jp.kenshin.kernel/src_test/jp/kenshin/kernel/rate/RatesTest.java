package jp.kenshin.kernel.rate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import jp.kenshin.kernel.charge.Fuel;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.MissingInput;
import org.junit.jupiter.api.Test;

class RatesTest {
  private static final YearMonth MAY = YearMonth.of(2025, 5);

  @Test
  void theNarrowestRateWinsInWhateverOrderTheyCame() {
    List<Rate> rates =
        new ArrayList<>(
            List.of(
                rate(null, null, 12, 1),
                rate(null, null, 1, 2),
                rate(null, Voltage.HV, 12, 3),
                rate(Area.TOKYO, null, 12, 4)));
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      Collections.shuffle(rates, random);
      Rates all = Rates.of(rates);
      assertThat(all.require(RateType.SUBSIDY, Area.KANSAI, Voltage.LV, MAY.plusMonths(1)))
          .isEqualTo("1");
      assertThat(all.require(RateType.SUBSIDY, Area.KANSAI, Voltage.LV, MAY)).isEqualTo("2");
      assertThat(all.require(RateType.SUBSIDY, Area.KANSAI, Voltage.HV, MAY)).isEqualTo("3");
      assertThat(all.require(RateType.SUBSIDY, Area.TOKYO, Voltage.HV, MAY)).isEqualTo("4");
    }
  }

  @Test
  void anImportedRateOverridesANarrowerShippedOne() {
    Rates rates =
        Rates.of(List.of(rate(Area.TOKYO, Voltage.LV, 1, 1)))
            .overriddenBy(List.of(rate(null, null, 12, 2)));
    assertThat(rates.require(RateType.SUBSIDY, Area.TOKYO, Voltage.LV, MAY)).isEqualTo("2");
  }

  @Test
  void anExpiredRateNoLongerApplies() {
    Rates rates = Rates.of(List.of(rate(null, null, 1, 1)));
    assertThatThrownBy(
            () -> rates.require(RateType.SUBSIDY, Area.TOKYO, Voltage.LV, MAY.plusMonths(1)))
        .isInstanceOf(MissingInput.class)
        .hasMessageContainingAll("subsidy", "2025-06");
  }

  @Test
  void anAverageAppliesOnlyToItsOwnWindow() {
    Rates rates =
        Rates.of(List.of(new Rate("coal", null, null, MAY.minusMonths(2), MAY, BigDecimal.TEN)));
    assertThat(rates.find(Fuel.COAL, Area.TOKYO, Voltage.LV, MAY)).contains(BigDecimal.TEN);
    assertThat(rates.find(Fuel.COAL, Area.TOKYO, Voltage.LV, MAY.minusMonths(1))).isEmpty();
  }

  private static Rate rate(Area area, Voltage voltage, int months, int value) {
    return new Rate(
        "subsidy", area, voltage, MAY, MAY.plusMonths(months - 1), BigDecimal.valueOf(value));
  }
}
