package jp.kenshin.tariff.solarmate.internal;

import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.testkit.rating.TariffSetContract;

class SolarMateContractTest extends TariffSetContract {
  @Override
  protected TariffSet tariff() {
    return new SolarMateTariff();
  }
}
