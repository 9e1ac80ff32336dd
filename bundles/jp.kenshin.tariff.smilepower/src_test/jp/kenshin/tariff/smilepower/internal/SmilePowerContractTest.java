package jp.kenshin.tariff.smilepower.internal;

import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.testkit.rating.TariffSetContract;

class SmilePowerContractTest extends TariffSetContract {
  @Override
  protected TariffSet tariff() {
    return new SmilePowerTariff();
  }
}
