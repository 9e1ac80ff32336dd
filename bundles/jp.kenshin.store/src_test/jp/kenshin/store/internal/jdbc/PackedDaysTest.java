package jp.kenshin.store.internal.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import jp.kenshin.kernel.usage.HalfHours;
import org.junit.jupiter.api.Test;

class PackedDaysTest {
  @Test
  void anySeriesComesBackAsItWas() {
    Random random = new Random(1);
    int[] extremes = {0, HalfHours.MISSING, Integer.MAX_VALUE, -Integer.MAX_VALUE, -1};
    for (int round = 0; round < 500; round++) {
      int step = round % 3 == 0 ? 1 : 100;
      int[] values = random.ints(round % 5 * 48, -5, 2000).map(value -> value * step).toArray();
      for (int at = 0; at < values.length && round % 2 == 0; at += 1 + random.nextInt(9)) {
        values[at] = extremes[random.nextInt(round % 4 == 0 ? 2 : extremes.length)];
      }
      assertThat(PackedDays.unpack(PackedDays.pack(values)))
          .as("round %d", round)
          .isEqualTo(values);
    }
  }

  @Test
  void aDayWithoutUseIsNotAMissingDay() {
    int[] days = HalfHours.blank(2);
    Arrays.fill(days, 48, 96, 0);
    assertThat(PackedDays.unpack(PackedDays.pack(days))).isEqualTo(days);
  }

  @Test
  void aMeterThatCountsInTenthsTakesFiveBitsAHalfHour() {
    int[] days = IntStream.range(0, 4 * 48).map(slot -> slot % 24 * 100).toArray();
    // Codes up to 24 need 5 bits: 56 + 4 × (38 + 48 × 5) = 1,168 bits.
    assertThat(PackedDays.pack(days)).hasSize(146);
  }
}
