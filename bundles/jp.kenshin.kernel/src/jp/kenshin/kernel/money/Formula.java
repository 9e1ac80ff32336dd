package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Exact arithmetic that prints as it was worked. The value is kept as a fraction until it is
 * rounded, so the result and its explanation cannot drift apart.
 */
public final class Formula {
  private enum Operator {
    PLUS(" + ", 1),
    MINUS(" − ", 1),
    TIMES(" × ", 2),
    OVER(" ÷ ", 2);

    private final String sign;
    private final int binding;

    Operator(String sign, int binding) {
      this.sign = sign;
      this.binding = binding;
    }
  }

  private record Step(Formula left, Operator operator, Formula right) {}

  private final BigDecimal numerator;
  private final BigDecimal denominator;
  private final @Nullable Operand operand;
  private final @Nullable Step step;

  private Formula(
      BigDecimal numerator,
      BigDecimal denominator,
      @Nullable Operand operand,
      @Nullable Step step) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.operand = operand;
    this.step = step;
  }

  public static Formula of(Operand operand) {
    return new Formula(operand.decimal(), BigDecimal.ONE, operand, null);
  }

  public static Formula of(BigDecimal number) {
    return of(Quantity.of(number, ""));
  }

  public static Formula of(long number) {
    return of(BigDecimal.valueOf(number));
  }

  public Formula plus(Formula other) {
    return then(
        Operator.PLUS,
        other,
        product(numerator, other.denominator).add(product(other.numerator, denominator)),
        product(denominator, other.denominator));
  }

  public Formula plus(Operand other) {
    return plus(of(other));
  }

  public Formula minus(Formula other) {
    return then(
        Operator.MINUS,
        other,
        product(numerator, other.denominator).subtract(product(other.numerator, denominator)),
        product(denominator, other.denominator));
  }

  public Formula minus(Operand other) {
    return minus(of(other));
  }

  public Formula times(Formula other) {
    return then(
        Operator.TIMES,
        other,
        product(numerator, other.numerator),
        product(denominator, other.denominator));
  }

  public Formula times(Operand other) {
    return times(of(other));
  }

  public Formula times(long factor) {
    return times(of(factor));
  }

  public Formula over(Formula other) {
    return then(
        Operator.OVER,
        other,
        product(numerator, other.denominator),
        product(denominator, other.numerator));
  }

  public Formula over(Operand other) {
    return over(of(other));
  }

  public Formula over(long divisor) {
    return over(of(divisor));
  }

  /** The same as a discount: times −1. */
  public Formula negate() {
    return times(-1);
  }

  public BigDecimal round(Rounding rounding) {
    return BigDecimal.ONE.equals(denominator)
        ? rounding.apply(numerator)
        : rounding.divide(numerator, denominator);
  }

  /** −1, 0 or 1, as the exact value is below, at or above zero. */
  public int signum() {
    return numerator.signum() * denominator.signum();
  }

  public Yen cutToYen() {
    return new Yen(round(Rounding.CUT_TO_YEN).longValueExact());
  }

  /** Whether rounding would leave the value as it is. */
  public boolean isExactAt(Rounding rounding) {
    return round(rounding).multiply(denominator).compareTo(numerator) == 0;
  }

  /** The whole working, such as "1,000 × 10 ÷ 110 = 90 (cut to the yen)". */
  public Text explain(Rounding rounding) {
    Labelled whenShown = () -> written(rounding);
    return Text.of("{0}", "{0}", whenShown);
  }

  private Text written(Rounding rounding) {
    if (step == null && isExactAt(rounding)) {
      return Text.plain(toString());
    }
    String result = Figures.grouped(round(rounding));
    return isExactAt(rounding)
        ? Text.plain(this + " = " + result)
        : Text.of("{0} = {1}（{2}）", "{0} = {1} ({2})", toString(), result, rounding);
  }

  /** Most denominators are one, and multiplying by them would be most of the cost of rating. */
  private static BigDecimal product(BigDecimal left, BigDecimal right) {
    if (right == BigDecimal.ONE) {
      return left;
    }
    return left == BigDecimal.ONE ? right : left.multiply(right);
  }

  private Formula then(Operator operator, Formula right, BigDecimal top, BigDecimal bottom) {
    return new Formula(top, bottom, null, new Step(this, operator, right));
  }

  private void write(StringBuilder out, int binding) {
    Step parts = step;
    if (parts == null) {
      boolean signInside = numerator.signum() < 0 && out.length() > 0;
      out.append(signInside ? "(" + operand + ")" : String.valueOf(operand));
      return;
    }
    Operator operator = parts.operator();
    boolean bracket = operator.binding < binding;
    boolean associative = operator == Operator.PLUS || operator == Operator.TIMES;
    out.append(bracket ? "(" : "");
    parts.left().write(out, operator.binding);
    out.append(operator.sign);
    parts.right().write(out, associative ? operator.binding : operator.binding + 1);
    out.append(bracket ? ")" : "");
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    write(out, 0);
    return out.toString();
  }
}
