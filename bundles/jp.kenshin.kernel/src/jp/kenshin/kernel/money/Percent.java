package jp.kenshin.kernel.money;

import java.math.BigDecimal;

/** A percentage. In a formula, 5.5% counts as 0.055. */
public record Percent(BigDecimal points) implements Operand {
  public static Percent of(String points) {
    return new Percent(new BigDecimal(points));
  }

  public static Percent of(long points) {
    return new Percent(BigDecimal.valueOf(points));
  }

  @Override
  public BigDecimal decimal() {
    return points.movePointLeft(2);
  }

  @Override
  public String toString() {
    return points.stripTrailingZeros().toPlainString() + "%";
  }
}
