package jp.kenshin.tests.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.testkit.rating.Series;
import org.junit.jupiter.api.Test;

class HalfHoursTest {
  private static final Days FEBRUARY = Days.of(YearMonth.of(2024, 2));

  @Test
  void aMissingHalfHourIsNeverZero() {
    HalfHours usage =
        Series.flat(10).except("2024-02-29", 47, 48, HalfHours.MISSING).over(FEBRUARY);
    assertThat(usage.totals(FEBRUARY)).isNull();
    assertThat(usage.missingDays(FEBRUARY)).containsExactly(FEBRUARY.last());
    assertThat(usage.sumOfKnown(FEBRUARY)).isEqualTo(10 * (29 * 48 - 1));
    assertThatThrownBy(() -> usage.sum(FEBRUARY)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void daysOutsideTheSeriesAreMissing() {
    HalfHours usage = Series.flat(10).over(FEBRUARY);
    Days wider = new Days(FEBRUARY.first().minusDays(1), FEBRUARY.closing());
    assertThat(usage.totals(wider)).isNull();
    assertThat(usage.missingDays(wider)).containsExactly(wider.first(), wider.last());
    assertThat(usage.pricedAt(Series.flat(1).over(Days.of(YearMonth.of(2024, 3))), FEBRUARY))
        .isEmpty();
  }

  @Test
  void maximumDemandIsTwiceTheLargestHalfHourRoundedHalfUp() {
    assertThat(Series.flat(10).except("2024-02-03", 5, 6, 1250).over(FEBRUARY).maxDemand(FEBRUARY))
        .isEqualTo(new Kw(3));
    assertThat(Series.flat(1249).over(FEBRUARY).totals(FEBRUARY))
        .isEqualTo(new HalfHours.Totals(1249L * 29 * 48, 1249));
  }

  @Test
  void pricesMeetUsageByDateWhereverEitherSeriesBegins() {
    HalfHours usage = Series.flat(0).except("2024-02-29", 7, 8, 2_000_000).over(FEBRUARY);
    HalfHours prices =
        Series.flat(1)
            .except("2024-02-29", 7, 8, 25_200)
            .over(new Days(LocalDate.of(2023, 4, 1), LocalDate.of(2024, 3, 31)));
    assertThat(usage.pricedAt(prices, FEBRUARY)).hasValue(2_000_000L * 25_200);
  }
}
