package jp.kenshin.kernel.payment;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** Whether a charge holds consumption tax. */
public enum TaxTreatment implements Coded {
  /** A price: the tax is inside the amount. */
  INCLUDED("税込", "tax included"),
  /** Interest, a penalty or a deposit: outside the tax (不課税・非課税). */
  NONE("消費税対象外", "no tax");

  private final Text label;

  TaxTreatment(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
