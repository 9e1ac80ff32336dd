package jp.kenshin.tariff.fbit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.DueDates;
import jp.kenshin.kernel.payment.Issue;
import jp.kenshin.kernel.payment.LatePayment;
import jp.kenshin.kernel.payment.PaymentTerms;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.PaymentMethod;
import org.junit.jupiter.api.Test;

class FbitPaymentTest {
  private final PaymentTerms terms = new FbitPayment();

  @Test
  void aReadingOnTheFifthIsDueThatMonthAndOneOnTheSixthTheNext() {
    assertThat(due("2025-06-05", "2025-06-10", PaymentMethod.TRANSFER)).isEqualTo("2025-06-25");
    assertThat(due("2025-06-06", "2025-06-10", PaymentMethod.TRANSFER)).isEqualTo("2025-07-15");
  }

  @Test
  void debitsAreOnTheTwentySeventhOrTheNextBankDay() {
    assertThat(due("2025-06-05", "2025-06-10", PaymentMethod.DEBIT)).isEqualTo("2025-06-27");
    assertThat(due("2025-06-06", "2025-06-10", PaymentMethod.DEBIT)).isEqualTo("2025-07-28");
  }

  @Test
  void aDateAlreadyPastMovesOnByWholeMonths() {
    assertThat(due("2025-06-01", "2025-06-25", PaymentMethod.TRANSFER)).isEqualTo("2025-06-25");
    assertThat(due("2025-06-01", "2025-06-26", PaymentMethod.TRANSFER)).isEqualTo("2025-07-25");
  }

  @Test
  void anInsolventCustomerHasSevenDaysUntilTheCauseIsGone() {
    SupplyEvent event =
        new SupplyEvent(DueDates.INSOLVENCY, day("2025-05-20"), day("2025-06-10"), Values.NONE);
    assertThat(due("2025-05-10", "2025-05-19", PaymentMethod.TRANSFER, event))
        .isEqualTo("2025-06-16");
    assertThat(due("2025-06-10", "2025-06-12", PaymentMethod.TRANSFER, event))
        .isEqualTo("2025-06-17");
    assertThat(due("2025-06-10", "2025-06-19", PaymentMethod.TRANSFER, event))
        .isEqualTo("2025-06-19");
    assertThat(due("2025-06-11", "2025-06-12", PaymentMethod.TRANSFER, event))
        .isEqualTo("2025-07-15");
  }

  @Test
  void interestRunsFromTheFirstDayOnThePartLessItsTax() {
    // 1,000,000 × 10% × 1 ÷ 365 = 273.97, and half of that 136.98
    assertThat(interest(1_100_000, "2023-07-11", true)).contains(Yen.of(273));
    assertThat(interest(550_000, "2023-07-11", true)).contains(Yen.of(136));
    assertThat(interest(1_100_000, "2023-07-11", false)).isEmpty();
  }

  @Test
  void aLeapYearIsStillDividedBy365() {
    // 100,000 × 366 ÷ 365 = 100,273.97
    assertThat(interest(1_100_000, "2024-07-10", true)).contains(Yen.of(100_273));
  }

  private LocalDate due(
      String closing, String issued, PaymentMethod method, SupplyEvent... events) {
    return terms.dueDate(
        new Issue(day(closing), day(issued), method, JapanCalendar.standard(), List.of(events)));
  }

  private Optional<Yen> interest(long part, String paid, boolean isBill) {
    return terms
        .lateInterest(
            new LatePayment(
                Yen.of(part),
                Yen.of(1_100_000),
                Yen.of(99_000),
                Percent.of(10),
                isBill,
                day("2023-07-10"),
                day(paid),
                false))
        .map(WorkedCharge::amount);
  }

  private static LocalDate day(String text) {
    return LocalDate.parse(text);
  }
}
