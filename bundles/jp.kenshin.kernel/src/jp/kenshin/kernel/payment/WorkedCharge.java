package jp.kenshin.kernel.payment;

import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** A sum that the terms ask for outside a bill's lines, with its arithmetic and clause. */
public record WorkedCharge(Text label, Formula formula, TaxTreatment tax, Clause clause)
    implements Labelled {
  /** Cut to the yen, and with any tax inside. */
  public Yen amount() {
    return formula.cutToYen();
  }

  public Text working() {
    return formula.explain(Rounding.CUT_TO_YEN);
  }
}
