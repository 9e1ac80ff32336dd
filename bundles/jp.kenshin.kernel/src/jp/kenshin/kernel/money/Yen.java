package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;

/** Whole yen: what is invoiced, paid and booked. */
public record Yen(long value) implements Operand, Comparable<Yen> {
  public static final Yen ZERO = new Yen(0);

  public static Yen of(long value) {
    return new Yen(value);
  }

  public Yen plus(Yen other) {
    return new Yen(Math.addExact(value, other.value));
  }

  public Yen minus(Yen other) {
    return new Yen(Math.subtractExact(value, other.value));
  }

  public Yen times(long factor) {
    return new Yen(Math.multiplyExact(value, factor));
  }

  public Yen negate() {
    return new Yen(Math.negateExact(value));
  }

  public Yen min(Yen other) {
    return value <= other.value ? this : other;
  }

  public Yen max(Yen other) {
    return value >= other.value ? this : other;
  }

  public boolean isZero() {
    return value == 0;
  }

  public boolean isPositive() {
    return value > 0;
  }

  public boolean isNegative() {
    return value < 0;
  }

  @Override
  public BigDecimal decimal() {
    return BigDecimal.valueOf(value);
  }

  @Override
  public int compareTo(Yen other) {
    return Long.compare(value, other.value);
  }

  @Override
  public String toString() {
    return Figures.grouped(value);
  }
}
