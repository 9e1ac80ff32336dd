package jp.kenshin.tariff.haluene.internal;

import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.testkit.rating.TariffSetContract;

class HalueneContractTest extends TariffSetContract {
  @Override
  protected TariffSet tariff() {
    return new HalueneTariff();
  }
}
