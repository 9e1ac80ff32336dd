package jp.kenshin.tariff.smilepower.internal;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** The plans' names, which are the same in every area that offers them. */
enum Brand implements Coded {
  DENTO_S("電灯Sプラン", "Dento S"),
  DENTO_L("電灯Lプラン", "Dento L"),
  OUCHI("すまいるお家プラン", "Smile Home"),
  OUCHI_GAS("すまいるお家（ガスセット）", "Smile Home with gas"),
  BUSINESS("すまいるビジネスプラン", "Smile Business"),
  BUSINESS_GAS("すまいるビジネス（ガスセット）", "Smile Business with gas"),
  DENKA("すまいる電化プラン", "Smile All-Electric"),
  POWER_R("低圧電力Rプラン", "Low-Voltage Power R");

  private final Text label;

  Brand(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
