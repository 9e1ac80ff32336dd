package jp.kenshin.kernel.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import jp.kenshin.kernel.text.Refusal;
import org.junit.jupiter.api.Test;

class DaysTest {
  private static final Days FEBRUARY = Days.of(YearMonth.of(2024, 2));

  @Test
  void bothEndsCountAndTheClosingDateIsTheDayAfter() {
    assertThat(FEBRUARY.count()).isEqualTo(29);
    assertThat(FEBRUARY.closing()).isEqualTo("2024-03-01");
    assertThat(Days.until(FEBRUARY.first(), FEBRUARY.closing())).isEqualTo(FEBRUARY);
  }

  @Test
  void neighboursDoNotIntersect() {
    Days march = Days.of(YearMonth.of(2024, 3));
    assertThat(FEBRUARY.intersect(march)).isEmpty();
    assertThat(FEBRUARY.intersect(new Days(FEBRUARY.last(), march.last())).orElseThrow().each())
        .containsExactly(FEBRUARY.last());
    assertThat(march.span(FEBRUARY).months())
        .containsExactly(YearMonth.of(2024, 2), YearMonth.of(2024, 3));
  }

  @Test
  void aPeriodCannotRunBackwards() {
    assertThatThrownBy(() -> new Days(FEBRUARY.last(), FEBRUARY.first()))
        .isInstanceOf(Refusal.class);
  }
}
