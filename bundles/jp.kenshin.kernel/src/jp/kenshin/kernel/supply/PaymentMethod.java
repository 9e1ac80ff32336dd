package jp.kenshin.kernel.supply;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** How a customer pays. */
public enum PaymentMethod implements Coded {
  TRANSFER(Text.of("振込", "bank transfer")),
  DEBIT(Text.of("口座振替", "direct debit")),
  CARD(Text.of("クレジットカード", "credit card"));

  private final Text label;

  PaymentMethod(Text label) {
    this.label = label;
  }

  @Override
  public Text label() {
    return label;
  }
}
