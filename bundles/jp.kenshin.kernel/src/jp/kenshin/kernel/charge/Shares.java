package jp.kenshin.kernel.charge;

import java.util.Arrays;
import jp.kenshin.kernel.money.Kwh;

/** Hands out whole kWh so that the shares add up to their total, by largest remainder. */
public final class Shares {
  private Shares() {}

  /** Shares in proportion to weights, such as days. */
  public static long[] byWeight(Kwh total, long... weights) {
    long[] exact = new long[weights.length];
    Arrays.setAll(exact, at -> Math.multiplyExact(total.value(), weights[at]));
    return of(total, exact, Arrays.stream(weights).sum());
  }

  /**
   * Cuts each exact share to whole kWh, then hands out what is left, the earlier share first on a
   * tie. A reading may lie below its half-hours; then the smallest remainders give back.
   *
   * @param exact the shares, in units of which {@code perKwh} make a kWh
   */
  static long[] of(Kwh total, long[] exact, long perKwh) {
    long[] shares = new long[exact.length];
    long[] remainders = new long[exact.length];
    long left = total.value();
    for (int at = 0; at < exact.length; at++) {
      shares[at] = exact[at] / perKwh;
      remainders[at] = exact[at] % perKwh;
      left -= shares[at];
    }
    while (left != 0) {
      int step = Long.signum(left);
      int chosen = step > 0 ? largest(remainders, exact) : smallest(remainders, shares);
      shares[chosen] += step;
      remainders[chosen] -= step * perKwh;
      left -= step;
    }
    return shares;
  }

  /** A share in which nothing was used gets nothing, unless that is so for all. */
  private static int largest(long[] remainders, long[] exact) {
    int best = -1;
    for (int at = 0; at < exact.length; at++) {
      if (exact[at] > 0 && (best < 0 || remainders[at] > remainders[best])) {
        best = at;
      }
    }
    return Math.max(best, 0);
  }

  private static int smallest(long[] remainders, long[] shares) {
    int best = -1;
    for (int at = 0; at < shares.length; at++) {
      if (shares[at] > 0 && (best < 0 || remainders[at] <= remainders[best])) {
        best = at;
      }
    }
    return best;
  }
}
