package jp.kenshin.kernel.charge;

import static org.assertj.core.api.Assertions.assertThat;

import jp.kenshin.kernel.money.Kwh;
import org.junit.jupiter.api.Test;

class SharesTest {
  @Test
  void whatIsLeftGoesToTheLargestRemainderAndToTheFirstOnATie() {
    assertThat(Shares.of(new Kwh(7), new long[] {1400, 2700, 2900}, 1000)).containsExactly(1, 3, 3);
    assertThat(Shares.of(new Kwh(4), new long[] {1500, 2500}, 1000)).containsExactly(2, 2);
    assertThat(Shares.byWeight(new Kwh(101), 15, 15)).containsExactly(51, 50);
  }

  @Test
  void aBandWithoutUseGetsNothing() {
    assertThat(Shares.of(new Kwh(7), new long[] {0, 5600}, 1000)).containsExactly(0, 7);
  }

  @Test
  void aReadingBelowItsHalfHoursTakesFromTheSmallestRemainder() {
    assertThat(Shares.of(new Kwh(4), new long[] {0, 2300, 3100}, 1000)).containsExactly(0, 2, 2);
  }
}
