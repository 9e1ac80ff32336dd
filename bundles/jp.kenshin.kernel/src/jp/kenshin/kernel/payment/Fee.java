package jp.kenshin.kernel.payment;

import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** A fixed fee that the terms print before tax. */
public record Fee(Text label, Yen beforeTax, Clause clause) implements Labelled {
  public WorkedCharge withTax(Percent rate) {
    return new WorkedCharge(
        label, Tax.added(Formula.of(beforeTax), rate), TaxTreatment.INCLUDED, clause);
  }
}
