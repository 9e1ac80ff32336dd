package jp.kenshin.kernel.payment;

import java.math.BigDecimal;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Simple interest by the day, at a yearly rate. */
public record InterestRate(Text label, Percent yearly, BigDecimal daysInYear, Clause clause) {
  public WorkedCharge on(Formula base, long days) {
    Formula interest = base.times(yearly).times(days).over(Formula.of(daysInYear));
    return new WorkedCharge(label, interest, TaxTreatment.NONE, clause);
  }
}
