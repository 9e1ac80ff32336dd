package jp.kenshin.tariff.fbit.internal;

import static jp.kenshin.kernel.rating.LineKind.DISCOUNT;
import static jp.kenshin.testkit.rating.Calculator.amounts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.testkit.rating.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** §32. The month's basic charge is 1,350,000 when agreed and 135,000 when measured. */
class CurtailmentsTest {
  private final Scenario agreed =
      FbitRatingTest.on("kw", "1000").reading("kwh", "90000", "max_kw", "900");
  private final Scenario measured = FbitRatingTest.on().reading("kwh", "9000", "max_kw", "100");

  @ParameterizedTest
  @CsvSource({"12:29, 2", "12:30, 3", "10:30, 1"})
  void thirtyMinutesRoundUp(String end, int hours) {
    assertThat(stop(agreed, "2025-04-10", "10:00", end).amounts(DISCOUNT))
        .isEqualTo(amounts("1350000 × -0.2% × " + hours));
  }

  @Test
  void aStopOfUnderTenMinutesDoesNotCount() {
    stop(agreed, "2025-04-10", "10:00", "10:21");
    assertThat(stop(agreed, "2025-04-11", "10:00", "10:09").amounts(DISCOUNT)).isEmpty();
    assertThat(stop(agreed, "2025-04-12", "10:00", "10:10").amounts(DISCOUNT))
        .containsExactly("-2700.00");
  }

  /** Ten hours: (1,000 − 700) ÷ 1,000 of them by demand, (8,000 − B) ÷ 8,000 by energy. */
  @ParameterizedTest
  @CsvSource({"700, '', '', 3", "'', 8000, 4000, 5", "700, 8000, 4000, 5", "700, 8000, 7000, 3"})
  void aLimitCountsByWhatWasWithheldAndTheLargerWins(
      String kw, String expected, String used, int hours) {
    stop(
        agreed,
        "2025-04-10",
        "08:00",
        "18:00",
        "limited_kw",
        kw,
        "expected_kwh",
        expected,
        "used_kwh",
        used);
    assertThat(agreed.amounts(DISCOUNT)).isEqualTo(amounts("1350000 × -0.2% × " + hours));
  }

  @Test
  void aMeasuredContractEarnsFourPercentForEachDayWithAnHour() {
    stop(measured, "2025-04-10", "10:00", "10:30");
    stop(measured, "2025-04-10", "15:00", "15:30");
    stop(measured, "2025-04-11", "10:00", "10:59");
    measured.event(
        "curtailment", "2025-04-20", "2025-04-22", "start_time", "23:30", "end_time", "01:00");
    assertThat(measured.amounts(DISCOUNT)).isEqualTo(amounts("135000 × -4% × 3"));
  }

  @Test
  void theDiscountNeverExceedsTheBasicCharge() {
    assertThat(measured.event("curtailment", "2025-03-01", "").amounts(DISCOUNT))
        .containsExactly("-135000.00");
  }

  @Test
  void oneDayOfAnnouncedWorksInEachCalendarMonthIsLeftOut() {
    measured.days("2025-04-15", "2025-05-14");
    for (String day : List.of("2025-04-05", "2025-04-20", "2025-05-10")) {
      stop(measured, day, "09:00", "12:00", "announced_works", "yes");
    }
    // April's free day lay in the period before; May's is the 10th.
    assertThat(measured.amounts(DISCOUNT)).isEqualTo(amounts("135000 × -4%"));
  }

  @Test
  void theCustomersOwnFaultEarnsNothing() {
    assertThat(
            stop(agreed, "2025-04-10", "08:00", "18:00", "customer_fault", "yes").amounts(DISCOUNT))
        .isEmpty();
  }

  @Test
  void aProratedMonthIsDiscountedOnTheWholeCharge() {
    agreed.days("2025-04-21", "2025-04-30").starting("2025-04-21");
    assertThat(stop(agreed, "2025-04-22", "10:00", "11:00").amounts(DISCOUNT))
        .containsExactly("-2700.00");
  }

  @Test
  void anEndBeforeTheStartHoldsTheBill() {
    assertThatThrownBy(stop(agreed, "2025-04-10", "18:00", "08:00")::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContaining("2025-04-10");
  }

  @Test
  void aCorrectedCopyOfAnEventHoldsItsMonthInsteadOfCountingTwice() {
    stop(agreed, "2025-04-10", "10:00", "12:00");
    assertThat(stop(agreed, "2025-04-10", "12:00", "13:00").amounts(DISCOUNT))
        .isEqualTo(amounts("1350000 × -0.2% × 3"));
    assertThatThrownBy(stop(agreed, "2025-04-10", "10:00", "11:00")::bill)
        .isInstanceOf(MissingInput.class)
        .hasMessageContainingAll("2025-04-10", "event remove");
    assertThat(agreed.days("2025-05-01", "2025-05-31").amounts(DISCOUNT)).isEmpty();
  }

  private static Scenario stop(Scenario month, String day, String from, String to, String... more) {
    return month.event(
        "curtailment",
        day,
        day,
        Stream.concat(Stream.of("start_time", from, "end_time", to), Stream.of(more))
            .toArray(String[]::new));
  }
}
