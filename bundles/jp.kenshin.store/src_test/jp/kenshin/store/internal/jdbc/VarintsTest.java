package jp.kenshin.store.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import jp.kenshin.kernel.usage.HalfHours;
import org.junit.jupiter.api.Test;

class VarintsTest {
  @Test
  void anySeriesComesBackAsItWas() {
    Random random = new Random(1);
    int[] extremes = {0, HalfHours.MISSING, Integer.MAX_VALUE, -Integer.MAX_VALUE, -1};
    for (int round = 0; round < 500; round++) {
      int step = round % 3 == 0 ? 1 : 100;
      int[] values = random.ints(round % 97, -5, 2000).map(value -> value * step).toArray();
      for (int at = 0; at < values.length && round % 2 == 0; at += 1 + random.nextInt(9)) {
        values[at] = extremes[random.nextInt(extremes.length)];
      }
      assertThat(Varints.unpack(Varints.pack(values))).as("round %d", round).isEqualTo(values);
    }
  }

  @Test
  void aMeterThatCountsInTenthsTakesAByteAHalfHour() {
    int[] month = new Random(2).ints(31 * 48, 0, 30).map(tenths -> tenths * 100).toArray();
    assertThat(Varints.pack(month)).hasSize(31 * 48 + 4); // the format, two of length, the step
  }
}
