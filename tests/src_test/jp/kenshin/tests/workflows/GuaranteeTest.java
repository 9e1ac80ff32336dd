package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import jp.kenshin.office.books.Verifier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * At 100,000 kWh a month, the year from April 2024 costs 10,558,320 yen more on the market plan.
 */
class GuaranteeTest extends WithAClerk {
  private static final long REFUND = -10_558_320;

  @BeforeEach
  void importAMarketContract() {
    clerk.imports(Clerk.MARKET + " start=2024-04-01");
  }

  @Test
  void itWaitsForADebtThatIsPaidByTheSixthBusinessDay() {
    billAYearAndLeaveAprilUnpaid();
    assertThat(clerk.sum("refund-guarantee")).isZero();
    assertThat(clerk.tasks()).contains("guarantee");
    clerk.isRefused("guarantee settle", "", "paid by 2025-06-09");
    clerk.on("2025-06-09").pay(3_527_240);
    clerk.bill("2025-06", 100_000);
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(REFUND);
    assertThat(clerk.tasks()).doesNotContain("guarantee");
    clerk.isRefused("guarantee settle", "", "no refund to decide");
  }

  @Test
  void anotherRunOfTheSameMonthDecidesWhatWasWaiting() {
    billAYearAndLeaveAprilUnpaid();
    clerk.on("2025-06-09").pay(3_527_240);
    clerk.on("2025-06-10").run(YearMonth.of(2025, 6));
    clerk.run(YearMonth.of(2025, 6));
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(REFUND);
  }

  @Test
  void aRefundThatHadToWaitOutlivesALaterEnd() {
    clerk.imports(Clerk.MARKET + " start=2024-04-01 end=2025-07-01");
    billAYearAndLeaveAprilUnpaid();
    clerk.on("2025-06-09").pay(3_527_240);
    clerk.bill("2025-06", 100_000);
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(REFUND);
  }

  @Test
  void itLapsesIfTheDebtIsPaidADayLater() {
    billAYearAndLeaveAprilUnpaid();
    clerk.on("2025-06-10").payAll();
    assertThat(clerk.take("guarantee settle").summary().toString())
        .contains("lapsed", "2025-06-09");
    clerk.bill("2025-06", 100_000);
    assertThat(clerk.sum("refund-guarantee")).isZero();
  }

  @Test
  void itLapsesOnceTheContractHasEnded() {
    clerk
        .imports(Clerk.MARKET + " start=2024-04-01 end=2025-06-01")
        .billAndPay("2024-04", 14, 100_000);
    assertThat(clerk.sum("refund-guarantee")).isZero();
    assertThat(clerk.history())
        .singleElement()
        .extracting(row -> row.taken().summary().toString())
        .asString()
        .contains("has ended");
  }

  @Test
  void aYearThatWasPartlyBilledElsewhereIsNotGuessed() {
    clerk.billAndPay("2025-03", 3, 100_000);
    assertThat(clerk.sum("refund-guarantee")).isZero();
    clerk.isRefused("guarantee settle", "", "no invoice from 2024-04-01");
    clerk.take("guarantee settle", "yen=123456");
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(-123_456);
  }

  @Test
  void itSurvivesAChangeToTheBasicPlanAndFollowsACorrectedBill() {
    clerk.on("2024-04-01").take("contract change", "plan=haluene/hv-basic on=2025-04-01");
    clerk.billAndPay("2024-04", 14, 100_000);
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(REFUND);
    clerk.read("2024-05-01", "2024-05-31", 90_000);
    clerk.rebill();
    // 10,000 kWh × (32 − 16.08) less
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(REFUND + 159_200);
    assertThat(clerk.get(Verifier.class).verify(clerk.caller()).faults()).isEmpty();
  }

  @Test
  void nothingIsRefundedWhereTheMarketPlanWasCheaper() {
    clerk.billAndPay("2024-04", 14, 10_000);
    assertThat(clerk.sum("refund-guarantee")).isZero();
    assertThat(clerk.tasks()).isEmpty();
  }

  /** April's bill falls due on Monday 2 June, and May's is issued on the 3rd. */
  private void billAYearAndLeaveAprilUnpaid() {
    clerk.billAndPay("2024-04", 12, 100_000);
    clerk.bill("2025-04", 100_000);
    clerk.bill("2025-05", 100_000);
  }
}
