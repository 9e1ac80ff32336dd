package jp.kenshin.testkit.rating;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Rounding;

/**
 * Works a printed formula out again from its text alone, as a clerk would on a calculator. It
 * shares no arithmetic with {@link Formula}, so it shows whether what is printed explains the
 * amount.
 */
public final class Calculator {
  private static final Pattern TOKEN = Pattern.compile("-?\\d[\\d,]*(?:\\.\\d+)?%?|[+−×÷()]");

  private record Fraction(BigDecimal top, BigDecimal bottom) {}

  private final Deque<String> tokens = new ArrayDeque<>();

  private Calculator(String printed) {
    TOKEN.matcher(printed).results().forEach(token -> tokens.add(token.group()));
  }

  /** The value of a formula such as {@code 120 kWh × 21.05 × 19 ÷ 30}, rounded once. */
  public static BigDecimal work(String printed, Rounding rounding) {
    Calculator calculator = new Calculator(printed);
    Fraction value = calculator.sum();
    if (!calculator.tokens.isEmpty()) {
      throw new IllegalArgumentException("Not a formula: " + printed);
    }
    return rounding.divide(value.top(), value.bottom());
  }

  /** Each formula cut to the sen, to compare with {@link Scenario#amounts}. */
  public static List<String> amounts(String... formulas) {
    return Stream.of(formulas)
        .map(each -> work(each, Rounding.CUT_TO_SEN).toPlainString())
        .toList();
  }

  private Fraction sum() {
    Fraction sum = product();
    while (nextIs("+") || nextIs("−")) {
      boolean minus = "−".equals(tokens.remove());
      Fraction term = product();
      BigDecimal top = term.top().multiply(sum.bottom());
      sum =
          new Fraction(
              sum.top().multiply(term.bottom()).add(minus ? top.negate() : top),
              sum.bottom().multiply(term.bottom()));
    }
    return sum;
  }

  private Fraction product() {
    Fraction product = figure();
    while (nextIs("×") || nextIs("÷")) {
      boolean over = "÷".equals(tokens.remove());
      Fraction factor = figure();
      product =
          new Fraction(
              product.top().multiply(over ? factor.bottom() : factor.top()),
              product.bottom().multiply(over ? factor.top() : factor.bottom()));
    }
    return product;
  }

  private Fraction figure() {
    String token = tokens.remove();
    if ("(".equals(token)) {
      Fraction inner = sum();
      tokens.remove();
      return inner;
    }
    return new Fraction(
        new BigDecimal(token.replaceAll("[,%]", "")),
        BigDecimal.valueOf(token.endsWith("%") ? 100 : 1));
  }

  private boolean nextIs(String sign) {
    return sign.equals(tokens.peek());
  }
}
