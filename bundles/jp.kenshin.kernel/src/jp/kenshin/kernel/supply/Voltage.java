package jp.kenshin.kernel.supply;

import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** A voltage class. */
public enum Voltage implements Coded {
  LV(Text.of("低圧", "low voltage")),
  HV(Text.of("高圧", "high voltage")),
  EHV(Text.of("特別高圧", "extra-high voltage"));

  private final Text label;

  Voltage(Text label) {
    this.label = label;
  }

  @Override
  public Text label() {
    return label;
  }
}
