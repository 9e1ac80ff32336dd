package jp.kenshin.tariff.fbit.internal;

import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.testkit.rating.TariffSetContract;

class FbitContractTest extends TariffSetContract {
  @Override
  protected TariffSet tariff() {
    return new FbitTariff();
  }
}
