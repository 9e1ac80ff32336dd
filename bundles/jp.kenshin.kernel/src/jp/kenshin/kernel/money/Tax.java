package jp.kenshin.kernel.money;

import java.math.BigDecimal;

/** Consumption tax (消費税), worked once for an invoice and rate, and cut to the yen. */
public final class Tax {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  private Tax() {}

  /** The working of the tax inside a total. */
  public static Formula inside(Yen total, Percent rate) {
    return Formula.of(total)
        .times(Formula.of(rate.points()))
        .over(Formula.of(HUNDRED.add(rate.points())));
  }

  public static Yen includedIn(Yen total, Percent rate) {
    return inside(total, rate).cutToYen();
  }

  /** The working of a price with its tax added. */
  public static Formula added(Formula beforeTax, Percent rate) {
    return beforeTax.times(new Percent(HUNDRED.add(rate.points())));
  }
}
