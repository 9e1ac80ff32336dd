package com.example.hinata;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.testkit.rating.Scenario;
import jp.kenshin.testkit.rating.Series;
import jp.kenshin.testkit.rating.TariffSetContract;
import org.junit.jupiter.api.Test;

/** The inherited contract tests, and a worked example for each plan. */
class HinataTariffTest extends TariffSetContract {
  @Override
  protected TariffSet tariff() {
    return new HinataTariff();
  }

  @Test
  void standardHasTwoTiers() {
    // 6 × 300; 200 × 28; 50 × 32; 250 × 3.98
    assertEquals(
        List.of("1800.00", "5600.00", "1600.00", "995.00"), april("standard").kwh(250).amounts());
  }

  @Test
  void theRevisionOfApril2025SplitsAPeriod() {
    // 15 days on either side, each with half of the basic charge, the first tier and the kWh.
    assertEquals(
        List.of("840.00", "2700.00", "1550.00", "900.00", "2800.00", "1600.00", "1194.00"),
        april("standard").days("2025-03-17", "2025-04-15").kwh(300).amounts());
  }

  @Test
  void nightIsCheaperOutsideWorkingDays() {
    // April 2025 has 21 working days of 14 hours: 294 of its 720 hours, at 1 kWh each.
    assertEquals(
        List.of("1800.00", "10584.00", "10224.00", "2865.00"),
        april("night").halfHours(Series.flat(500)).amounts());
  }

  private Scenario april(String plan) {
    return Scenario.of(tariff(), plan, Area.TOKYO, "kva", "6").rates("surcharge", "3.98");
  }
}
