package jp.kenshin.tariff.smilepower.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.supply.PaymentMethod;
import org.junit.jupiter.api.Test;

class SmilePowerPaymentTest {
  private final PaymentTerms terms = new SmilePowerPayment();

  @Test
  void isDueOnTheThirtiethDayAfterIssueEvenOnASunday() {
    Issue issue =
        new Issue(
            day("2025-06-02"),
            day("2025-06-06"),
            PaymentMethod.DEBIT,
            JapanCalendar.standard(),
            List.of());
    assertThat(terms.dueDate(issue)).isEqualTo("2025-07-06");
  }

  @Test
  void thirtyDaysLateIsFreeAndThirtyOneCountsThemAll() {
    assertThat(interest(11_000, "2025-08-09", true, false)).isEmpty();
    // 11,000 − 1,100 − (1,000 − 100) = 9,000; 9,000 × 10% × 31 ÷ 365.25 = 76.38
    WorkedCharge interest = interest(11_000, "2025-08-10", true, false).orElseThrow();
    assertThat(interest.amount()).isEqualTo(Yen.of(76));
    assertThat(interest.working())
        .hasToString("(11,000 − 1,100 − (1,000 − 100)) × 10% × 31 ÷ 365.25 = 76 (cut to the yen)");
    assertThat(interest.tax()).isEqualTo(TaxTreatment.NONE);
  }

  @Test
  void aYearHasAQuarterDayMore() {
    // 900 × 365 ÷ 365.25 = 899.38, and 900 × 366 ÷ 365.25 = 901.84
    assertThat(interest(11_000, "2026-07-10", true, false).orElseThrow().amount())
        .isEqualTo(Yen.of(899));
    assertThat(interest(11_000, "2026-07-11", true, false).orElseThrow().amount())
        .isEqualTo(Yen.of(901));
  }

  @Test
  void aPartBearsItsShare() {
    // 9,000 × 5,500 ÷ 11,000 × 10% × 31 ÷ 365.25 = 38.19
    assertThat(interest(5_500, "2025-08-10", true, false).orElseThrow().amount())
        .isEqualTo(Yen.of(38));
  }

  @Test
  void neitherTheRetailersOwnLateDebitNorAFeeBearsInterest() {
    assertThat(interest(11_000, "2025-12-01", true, true)).isEmpty();
    assertThat(interest(11_000, "2025-12-01", false, false)).isEmpty();
  }

  @Test
  void feesHaveTaxAdded() {
    assertThat(
            Stream.of(Paper.REMINDER, Paper.REISSUE, Paper.CERTIFICATE)
                .map(
                    paper ->
                        terms.fee(paper).orElseThrow().withTax(Percent.of(10)).amount().value()))
        .containsExactly(330L, 330L, 1_100L);
  }

  private Optional<WorkedCharge> interest(
      long part, String paid, boolean isBill, boolean debitedLate) {
    return terms.lateInterest(
        new LatePayment(
            Yen.of(part),
            Yen.of(11_000),
            Yen.of(1_100),
            Percent.of(10),
            isBill,
            day("2025-07-10"),
            day(paid),
            debitedLate));
  }

  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }
}
