package jp.kenshin.kernel.charge;

import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** A charge for a whole month, such as a basic or minimum charge, before it is prorated. */
public record MonthlyCharge(Line line) {
  public static final Text BASIC = Text.of("基本料金", "Basic charge");
  public static final Text MINIMUM = Text.of("最低料金", "Minimum charge");

  private static final Percent HALF = Percent.of(50);
  private static final Quantity ONCE = Quantity.of(1, "");

  /** A basic charge of a price for each unit of the contract's size. */
  public static MonthlyCharge basic(Quantity size, Price price, Clause clause) {
    return new MonthlyCharge(Line.of(LineKind.BASIC, BASIC, size, price, clause));
  }

  /** One price for the month. */
  public static MonthlyCharge fixed(LineKind kind, Text label, Price price, Clause clause) {
    return new MonthlyCharge(
        new Line(
            kind, label, ONCE, price, Formula.of(price), Rounding.CUT_TO_SEN, clause, Text.EMPTY));
  }

  /** With a factor, and a note of why it applies. */
  public MonthlyCharge times(Formula factor, Text why) {
    return new MonthlyCharge(line.workedAs(line.formula().times(factor))).noting(why);
  }

  /** With a further note. */
  public MonthlyCharge noting(Text note) {
    return new MonthlyCharge(
        line.noting(
            line.note().isEmpty() ? note : Text.of("{0}、{1}", "{0}; {1}", line.note(), note)));
  }

  public MonthlyCharge halvedForNoUse() {
    return times(Formula.of(HALF), Text.of("不使用月のため半額", "half, as no electricity was used"));
  }

  /** The line for a share of the month. */
  public Line prorated(Proration share) {
    if (share.isWhole()) {
      return line;
    }
    return noting(
            Text.of("日割 {0} 日 ÷ {1} 日", "prorated: {0} of {1} days", share.days(), share.of()))
        .line
        .workedAs(share.apply(line.formula()));
  }

  /** A discount of a percentage of this charge for a share of the month. */
  public Line discount(Text label, Percent off, Proration share, Clause clause) {
    return new Line(
        LineKind.DISCOUNT,
        label,
        line.quantity(),
        line.price().negate(),
        share.apply(line.formula().times(off)).negate(),
        Rounding.CUT_TO_SEN,
        clause,
        Text.EMPTY);
  }

  /** Half of this charge taken off for the days on which supply was stopped (供給停止). */
  public Line suspensionDiscount(Proration stopped, Clause clause) {
    return discount(Text.of("供給停止割引", "Suspension discount"), HALF, stopped, clause)
        .noting(Text.of("供給停止 {0} 日", "supply stopped for {0} days", stopped.days()));
  }
}
