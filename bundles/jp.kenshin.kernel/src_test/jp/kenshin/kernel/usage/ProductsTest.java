package jp.kenshin.kernel.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProductsTest {
  private static final int MONTH = 31 * 48;

  /** On either side of what fits into ints: 2^20 − 1 Wh and 2^13 − 1 sen. */
  @ParameterizedTest
  @CsvSource({
    "1048575, 8191",
    "1048576, 8191",
    "1048575, 8192",
    "2147483647, 25100",
    "500, -1",
    "-1, 500",
    "0, 0"
  })
  void aFlatMonthIsItsProductTimesItsHalfHours(int wh, int sen) {
    assertThat(Products.sum(flat(wh), 0, flat(sen), 0, MONTH)).hasValue((long) wh * sen * MONTH);
  }

  @Test
  void anyFiguresGiveThePlainSum() {
    Random random = new Random(8);
    for (int round = 0; round < 300; round++) {
      int[] wh = random.ints(MONTH + 48, 0, 1 << 1 + random.nextInt(22)).toArray();
      int[] sen = random.ints(MONTH + 96, 0, 1 << 1 + random.nextInt(14)).toArray();
      (round % 2 == 0 ? wh : sen)[random.nextInt(MONTH)] = random.nextInt(Integer.MAX_VALUE);
      int count = random.nextInt(MONTH + 1);

      assertThat(Products.sum(wh, 48, sen, 96, count))
          .hasValue(
              IntStream.range(0, count).mapToLong(at -> (long) wh[48 + at] * sen[96 + at]).sum());
    }
  }

  @Test
  void aMissingPriceIsFoundWhereverItIsEvenWithoutUsage() {
    for (int at = 0; at < MONTH; at++) {
      int[] sen = flat(1000);
      sen[at] = HalfHours.MISSING;

      assertThat(Products.sum(flat(0), 0, sen, 0, MONTH)).isEmpty();
    }
  }

  private static int[] flat(int value) {
    int[] values = new int[MONTH];
    Arrays.fill(values, value);
    return values;
  }
}
