package jp.kenshin.kernel.payment;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** A document beside the monthly invoice, for which the terms may ask a fee. */
public enum Paper implements Coded {
  REMINDER("督促状", "reminder"),
  REISSUE("請求書再発行", "reissued invoice"),
  CERTIFICATE("支払証明書", "payment certificate");

  private final Text label;

  Paper(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }
}
