package jp.kenshin.office.invoices;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** How an invoice is put right. */
public enum Correction implements Coded {
  /** The old invoice is cancelled and a new one issued (全取消). */
  REISSUE(Text.of("全取消・再発行", "cancelled and reissued")),
  /** The old invoice stands, and the difference goes on the next (調整). */
  ADJUST(Text.of("次回請求で調整", "adjusted on the next invoice"));

  private final Text label;

  Correction(Text label) {
    this.label = label;
  }

  @Override
  public Text label() {
    return label;
  }
}
