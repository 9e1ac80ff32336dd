package jp.kenshin.kernel.usage;

import java.util.OptionalLong;

/**
 * The exact sum of usage times price, which is the longest step in rating a market plan. Java 17
 * multiplies many ints at once but longs only one by one, so a run of usual figures is summed in
 * ints, with each usage cut into two halves of 10 bits.
 */
final class Products {
  private static final int HALF_BITS = 10;
  private static final int PRICE_BITS = 13;

  /** So many products of a half and a price just fit into an unsigned int. */
  private static final int RUN = 1 << (Integer.SIZE - HALF_BITS - PRICE_BITS);

  private static final long UNUSUAL = -1;

  private Products() {}

  /** Empty if a price is missing. */
  static OptionalLong sum(int[] wh, int whFrom, int[] sen, int senFrom, int count) {
    long sum = 0;
    for (int from = 0; from < count; from += RUN) {
      int to = Math.min(from + RUN, count);
      long usual = inInts(wh, whFrom + from, sen, senFrom + from, to - from);
      if (usual != UNUSUAL) {
        sum += usual;
        continue;
      }
      for (int at = from; at < to; at++) {
        if (sen[senFrom + at] == HalfHours.MISSING) {
          return OptionalLong.empty();
        }
        sum += (long) wh[whFrom + at] * sen[senFrom + at];
      }
    }
    return OptionalLong.of(sum);
  }

  /** UNUSUAL if any figure is missing, negative, or above 1,048 kWh or 81 yen. */
  private static long inInts(int[] wh, int whFrom, int[] sen, int senFrom, int count) {
    int lows = 0;
    int highs = 0;
    int bitsSeen = 0;
    for (int at = 0; at < count; at++) {
      int usage = wh[whFrom + at];
      int price = sen[senFrom + at];
      int high = usage >> HALF_BITS;
      lows += (usage & ((1 << HALF_BITS) - 1)) * price;
      highs += high * price;
      bitsSeen |= (high << (PRICE_BITS - HALF_BITS)) | price;
    }
    return bitsSeen >> PRICE_BITS != 0
        ? UNUSUAL
        : Integer.toUnsignedLong(lows) + (Integer.toUnsignedLong(highs) << HALF_BITS);
  }
}
