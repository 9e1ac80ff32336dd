package jp.kenshin.kernel.charge;

import java.util.List;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Lines for prices that the terms state before consumption tax. */
public final class Taxed {
  private Taxed() {}

  /** A fee (手数料) with its tax added. */
  public static Line fee(Text label, Price beforeTax, Percent rate, Clause clause) {
    Formula withTax = Tax.added(Formula.of(beforeTax), rate);
    Price price = new Price(withTax.round(Rounding.CUT_TO_SEN));
    return MonthlyCharge.fixed(LineKind.FEE, label, price, clause).line().workedAs(withTax);
  }

  /** One line that adds tax on the sum of lines that hold none. */
  public static Line taxOn(List<Line> beforeTax, Percent rate, Clause clause) {
    Amount sum = beforeTax.stream().map(Line::amount).reduce(Amount.ZERO, Amount::plus);
    return Line.of(
            LineKind.ADDED_TAX,
            Text.of("消費税等相当額", "Consumption tax on prices before tax"),
            Quantity.of(rate.points(), "%"),
            new Price(sum.decimal()),
            clause)
        .workedAs(Formula.of(sum).times(rate));
  }
}
