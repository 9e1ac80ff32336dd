package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;

/** Energy in whole kilowatt-hours. */
public record Kwh(long value) implements Quantity {
  public static final Kwh ZERO = new Kwh(0);

  /** Rounds half up, as supply terms do. */
  public static Kwh rounded(BigDecimal kwh) {
    return new Kwh(Rounding.HALF_UP_TO_WHOLE.apply(kwh).longValueExact());
  }

  /** Rounds a sum of half-hours half up. */
  public static Kwh ofWh(long wh) {
    return new Kwh((wh + 500) / 1000);
  }

  public Kwh plus(Kwh other) {
    return new Kwh(Math.addExact(value, other.value));
  }

  public Kwh minus(Kwh other) {
    return new Kwh(Math.subtractExact(value, other.value));
  }

  public boolean isZero() {
    return value == 0;
  }

  @Override
  public BigDecimal decimal() {
    return BigDecimal.valueOf(value);
  }

  @Override
  public String unit() {
    return "kWh";
  }

  @Override
  public String toString() {
    return Figures.grouped(value) + " kWh";
  }
}
