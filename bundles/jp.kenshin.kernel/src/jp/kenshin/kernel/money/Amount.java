package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import jp.kenshin.kernel.text.Figures;

/** Money to the sen (銭, a hundredth of a yen): what a line of a bill comes to. */
public record Amount(long sen) implements Operand {
  public static final Amount ZERO = new Amount(0);

  /** Fails on a fraction of a sen: round it by name first. */
  public static Amount of(BigDecimal yen) {
    return new Amount(yen.movePointRight(2).longValueExact());
  }

  public static Amount of(String yen) {
    return of(new BigDecimal(yen));
  }

  public static Amount of(Yen yen) {
    return new Amount(Math.multiplyExact(yen.value(), 100L));
  }

  public Amount plus(Amount other) {
    return new Amount(Math.addExact(sen, other.sen));
  }

  public Amount minus(Amount other) {
    return new Amount(Math.subtractExact(sen, other.sen));
  }

  public boolean isZero() {
    return sen == 0;
  }

  /** Drops the sen, toward zero. */
  public Yen cutToYen() {
    return new Yen(sen / 100);
  }

  @Override
  public BigDecimal decimal() {
    return BigDecimal.valueOf(sen, 2);
  }

  @Override
  public String toString() {
    return Figures.grouped(decimal());
  }
}
