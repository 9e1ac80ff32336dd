package jp.kenshin.office.settlement;

import java.math.BigInteger;
import java.util.stream.IntStream;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.text.Refusal;

/** Gives a period's half-hours another total, in the shape that they had. */
final class Profiles {
  private Profiles() {}

  /** Rounds the running sum, so that the result adds up exactly. Without a shape, it is flat. */
  static int[] scaled(int[] wh, Kwh total) {
    long sum = IntStream.of(wh).asLongStream().sum();
    BigInteger wanted = BigInteger.valueOf(total.value() * 1000);
    BigInteger whole = BigInteger.valueOf(sum == 0 ? wh.length : sum);
    int[] scaled = new int[wh.length];
    long running = 0;
    long given = 0;
    for (int at = 0; at < wh.length; at++) {
      running += sum == 0 ? 1 : wh[at];
      long soFar = wanted.multiply(BigInteger.valueOf(running)).divide(whole).longValueExact();
      if (soFar - given > Integer.MAX_VALUE) {
        throw Refusal.of(
            "{0} は大きすぎて 30 分値に按分できません。値を確かめてください",
            "{0} is more than the period's half-hours can hold; check the figure", total);
      }
      scaled[at] = (int) (soFar - given);
      given = soFar;
    }
    return scaled;
  }
}
