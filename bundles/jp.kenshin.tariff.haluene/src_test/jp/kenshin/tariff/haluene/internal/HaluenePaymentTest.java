package jp.kenshin.tariff.haluene.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.supply.PaymentMethod;
import org.junit.jupiter.api.Test;

class HaluenePaymentTest {
  private final PaymentTerms terms = new HaluenePayment();

  @Test
  void isDueAtTheEndOfTheMonthOfIssueOrTheNextBankDay() {
    assertThat(due("2025-06-30", PaymentMethod.TRANSFER)).isEqualTo("2025-06-30");
    assertThat(due("2025-07-01", PaymentMethod.TRANSFER)).isEqualTo("2025-07-31");
    assertThat(due("2025-12-10", PaymentMethod.TRANSFER)).isEqualTo("2026-01-05");
  }

  @Test
  void aDebitIsOnTheTwentyEighthUnlessThatHasPassed() {
    assertThat(due("2025-06-10", PaymentMethod.DEBIT)).isEqualTo("2025-06-30");
    assertThat(due("2025-07-28", PaymentMethod.DEBIT)).isEqualTo("2025-07-28");
    assertThat(due("2025-07-29", PaymentMethod.DEBIT)).isEqualTo("2025-08-28");
  }

  @Test
  void interestRunsFromTheFirstDayAndIsCutToTheYen() {
    // 4,015 − 365 = 3,650 earns exactly 1 yen a day; 4,013 − 364 = 3,649 just less
    assertThat(interest(4_015, "2023-08-01")).isEqualTo(Yen.of(1));
    assertThat(interest(4_013, "2023-08-01")).isEqualTo(Yen.ZERO);
    assertThat(interest(4_015, "2024-07-31")).isEqualTo(Yen.of(366));
  }

  private LocalDate due(String issued, PaymentMethod method) {
    return terms.dueDate(
        new Issue(day("2025-06-01"), day(issued), method, JapanCalendar.standard(), List.of()));
  }

  private Yen interest(long part, String paid) {
    return terms
        .lateInterest(
            new LatePayment(
                Yen.of(part),
                Yen.of(500_000),
                Yen.of(40_000),
                Percent.of(10),
                true,
                day("2023-07-31"),
                day(paid),
                false))
        .orElseThrow()
        .amount();
  }

  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }
}
