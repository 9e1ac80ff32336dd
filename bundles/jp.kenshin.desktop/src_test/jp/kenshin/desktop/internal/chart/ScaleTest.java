package jp.kenshin.desktop.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScaleTest {
  @Test
  void runsFromZeroToARoundNumber() {
    assertThat(Scale.covering(9_000, 13_752).marks()).containsExactly(0L, 5_000L, 10_000L, 15_000L);
  }

  @Test
  void showsANegativePrice() {
    assertThat(Scale.covering(-120, 1_450).marks())
        .containsExactly(-500L, 0L, 500L, 1_000L, 1_500L);
  }

  @Test
  void hasAHeightEvenWhenNothingWasUsed() {
    assertThat(Scale.covering(0, 0).marks()).containsExactly(0L, 1L);
  }
}
