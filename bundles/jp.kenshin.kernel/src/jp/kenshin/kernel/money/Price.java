package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;

/** A unit price in yen, with as many decimals as its source printed. */
public record Price(BigDecimal decimal) implements Operand {
  public static Price of(String yen) {
    return new Price(new BigDecimal(yen));
  }

  public Price plus(Price other) {
    return new Price(decimal.add(other.decimal));
  }

  public Price negate() {
    return new Price(decimal.negate());
  }

  @Override
  public String toString() {
    return Figures.grouped(decimal.scale() < 2 ? decimal.setScale(2) : decimal);
  }
}
