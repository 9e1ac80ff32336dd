package jp.kenshin.tariff.solarmate.internal;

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

class SolarMatePaymentTest {
  private final PaymentTerms terms = new SolarMatePayment();

  @Test
  void isDueAtTheEndOfTheMonthAfterTheClosingDates() {
    assertThat(due("2025-05-31", "2025-06-03")).isEqualTo("2025-06-30");
    assertThat(due("2025-06-01", "2025-06-03")).isEqualTo("2025-07-31");
    assertThat(due("2026-01-31", "2026-02-03")).isEqualTo("2026-03-02");
  }

  @Test
  void aLateInvoiceIsDueAtTheEndOfALaterMonth() {
    assertThat(due("2025-05-10", "2025-07-01")).isEqualTo("2025-07-31");
  }

  @Test
  void theLateChargeIsOnTheWholePartOfAnyDebt() {
    // 14.6% ÷ 365 is 0.04% a day: 1 yen on 2,500, tax and surcharge included
    assertThat(charge(2_500, "2025-07-01", true)).isEqualTo(Yen.of(1));
    assertThat(charge(2_499, "2025-07-01", true)).isEqualTo(Yen.ZERO);
    assertThat(charge(10_000, "2025-07-30", false)).isEqualTo(Yen.of(120));
  }

  private LocalDate due(String closing, String issued) {
    return terms.dueDate(
        new Issue(
            day(closing), day(issued), PaymentMethod.CARD, JapanCalendar.standard(), List.of()));
  }

  private Yen charge(long part, String paid, boolean isBill) {
    return terms
        .lateInterest(
            new LatePayment(
                Yen.of(part),
                Yen.of(10_000),
                Yen.of(900),
                Percent.of(10),
                isBill,
                day("2025-06-30"),
                day(paid),
                false))
        .orElseThrow()
        .amount();
  }

  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }
}
