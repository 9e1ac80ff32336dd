package jp.kenshin.kernel.rating;

import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/**
 * One charge of a bill. Its amount can only come from its formula, so it always explains itself.
 *
 * @param note where the quantity or price came from, or empty
 */
public record Line(
    LineKind kind,
    Text label,
    Quantity quantity,
    Price price,
    Formula formula,
    Rounding rounding,
    Clause clause,
    Text note) {

  /** Quantity × price, cut to the sen. */
  public static Line of(LineKind kind, Text label, Quantity quantity, Price price, Clause clause) {
    return new Line(
        kind,
        label,
        quantity,
        price,
        Formula.of(quantity).times(price),
        Rounding.CUT_TO_SEN,
        clause,
        Text.EMPTY);
  }

  public Line workedAs(Formula other) {
    return new Line(kind, label, quantity, price, other, rounding, clause, note);
  }

  public Line labelled(Text other) {
    return new Line(kind, other, quantity, price, formula, rounding, clause, note);
  }

  public Line rounded(Rounding other) {
    return new Line(kind, label, quantity, price, formula, other, clause, note);
  }

  public Line noting(Text other) {
    return new Line(kind, label, quantity, price, formula, rounding, clause, other);
  }

  public Amount amount() {
    return Amount.of(formula.round(rounding));
  }
}
