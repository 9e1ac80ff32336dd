package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;

/** A quantity in a unit that has no type of its own. */
record Measure(BigDecimal decimal, String unit) implements Quantity {
  @Override
  public String toString() {
    return unit.isEmpty() ? Figures.grouped(decimal) : Figures.grouped(decimal) + " " + unit;
  }
}
