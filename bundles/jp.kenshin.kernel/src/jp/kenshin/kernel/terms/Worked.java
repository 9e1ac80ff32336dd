package jp.kenshin.kernel.terms;

import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.text.Text;

/** A figure other than money, with the arithmetic that gave it. It is rounded half up. */
public record Worked(Formula formula, String unit) {
  public Quantity value() {
    return Quantity.of(formula.round(Rounding.HALF_UP_TO_WHOLE), unit);
  }

  public Text working() {
    return formula.explain(Rounding.HALF_UP_TO_WHOLE);
  }
}
