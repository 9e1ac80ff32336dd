package jp.kenshin.kernel.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BillingPeriodTest {
  private static final YearMonth MONTH = YearMonth.of(2025, 3);

  @ParameterizedTest
  @CsvSource({
    // reading; the contract's start and end; billed days; metering period
    "2025-02-10, 2025-03-09, 2020-01-01,           , 2025-02-10, 2025-03-09, 2025-02-10, 2025-03-09",
    "2025-03-02, 2025-03-09, 2025-03-02,           , 2025-03-02, 2025-03-09, 2025-02-10, 2025-03-09",
    "2025-02-10, 2025-02-19, 2020-01-01, 2025-02-20, 2025-02-10, 2025-02-19, 2025-02-10, 2025-03-09",
    "2025-02-10, 2025-02-20, 2020-01-01, 2025-02-20, 2025-02-10, 2025-02-19, 2025-02-10, 2025-03-09",
    "2025-02-08, 2025-03-11, 2025-03-02,           , 2025-03-02, 2025-03-11, 2025-02-08, 2025-03-11",
    "2025-01-31, 2025-02-09, 2020-01-01, 2025-02-10, 2025-01-31, 2025-02-09, 2025-01-31, 2025-02-27"
  })
  void theStartDayIsBilledAndTheEndDayIsNot(
      LocalDate from,
      LocalDate to,
      LocalDate start,
      LocalDate end,
      LocalDate first,
      LocalDate last,
      LocalDate opens,
      LocalDate closes) {
    BillingPeriod period = BillingPeriod.of(new Days(from, to), MONTH, start, end).orElseThrow();
    assertThat(period.days()).isEqualTo(new Days(first, last));
    assertThat(period.metering()).isEqualTo(new Days(opens, closes));
    assertThat(period.isFirst()).isEqualTo(start.equals(first));
    assertThat(period.isLast()).isEqualTo(end != null);
  }

  @Test
  void nothingOutsideTheContractIsBilled() {
    Days reading = Days.of(MONTH);
    assertThat(BillingPeriod.of(reading, MONTH, reading.closing(), null)).isEmpty();
    assertThat(BillingPeriod.of(reading, MONTH, LocalDate.EPOCH, reading.first())).isEmpty();
    assertThat(BillingPeriod.of(reading, MONTH, reading.first(), reading.first())).isEmpty();
  }
}
