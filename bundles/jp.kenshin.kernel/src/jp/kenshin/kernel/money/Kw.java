package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;

/** Power in whole kilowatts. */
public record Kw(long value) implements Quantity {
  /** Rounds half up, as supply terms do. */
  public static Kw rounded(BigDecimal kw) {
    return new Kw(Rounding.HALF_UP_TO_WHOLE.apply(kw).longValueExact());
  }

  public Kw max(Kw other) {
    return value >= other.value ? this : other;
  }

  @Override
  public BigDecimal decimal() {
    return BigDecimal.valueOf(value);
  }

  @Override
  public String unit() {
    return "kW";
  }

  @Override
  public String toString() {
    return Figures.grouped(value) + " kW";
  }
}
