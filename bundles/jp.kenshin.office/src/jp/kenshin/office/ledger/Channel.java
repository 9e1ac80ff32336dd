package jp.kenshin.office.ledger;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** How money arrived. */
public enum Channel implements Coded {
  NONE("", ""),
  TRANSFER("振込", "bank transfer"),
  DEBIT("口座振替", "direct debit"),
  /** Debited after the due date for the retailer's own reasons, which some terms forgive. */
  LATE_DEBIT("口座振替（当社都合の遅れ）", "direct debit, delayed by the retailer"),
  CARD("クレジットカード", "credit card"),
  CASH("現金", "cash");

  private final Text label;

  Channel(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
