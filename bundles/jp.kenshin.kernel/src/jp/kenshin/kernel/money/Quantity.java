package jp.kenshin.kernel.money;

import java.math.BigDecimal;

/** How much of something a line charges for. */
public interface Quantity extends Operand {
  /** The unit's symbol, such as kWh or kVA; empty for a plain count. */
  String unit();

  static Quantity of(BigDecimal value, String unit) {
    return new Measure(value, unit);
  }

  static Quantity of(long value, String unit) {
    return new Measure(BigDecimal.valueOf(value), unit);
  }
}
