package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Posted;
import org.junit.jupiter.api.Test;

/** On FBIT, 40,150 yen holds 3,650 of tax, and so earns 36,500 × 10% ÷ 365 = 10 yen a day. */
class PaymentsTest extends AtTheDesk {
  @Test
  void paymentsClearTheOldestDebtAndTheRestWaitsForTheNextInvoice() {
    desk.bill("FBIT", "2025-05", 1_000);
    desk.bill("FBIT", "2025-06", 2_000);
    desk.pay("FBIT", "2025-06-06", 1_500);
    assertThat(desk.debts("FBIT")).containsExactly("2025-06-25 1500", "null 2");

    desk.pay("FBIT", "2025-06-25", 2_002);
    assertThat(desk.account("FBIT").credit()).isEqualTo(Yen.of(500));
    desk.bill("FBIT", "2025-07", 3_000);
    assertThat(desk.debts("FBIT")).containsExactly("2025-07-25 2500");
  }

  @Test
  void everySetIsFreeOnItsLastDayAndAsksInterestOnTheNext() {
    for (String contract : List.of("SMILE", "FBIT", "HALUENE", "SOLAR")) {
      desk.bill(contract, "2025-05", 80_300);
      boolean hasGrace = contract.equals("SMILE");
      desk.pay(contract, hasGrace ? "2025-06-24" : "2025-05-25", 40_150);
      assertThat(desk.ledger(contract)).hasSize(2);
      desk.pay(contract, hasGrace ? "2025-06-25" : "2025-05-26", 40_150);
    }
    // (80,300 − 8,030 − (7,300 − 730)) ÷ 2 × 10% × 31 ÷ 365.25 = 278.8
    assertThat(desk.ledger("SMILE")).endsWith("late-interest 278");
    assertThat(desk.ledger("FBIT")).endsWith("late-interest 10");
    assertThat(desk.ledger("HALUENE")).endsWith("late-interest 10");
    // 40,150 × 14.6% ÷ 365 = 16.06
    assertThat(desk.ledger("SOLAR")).endsWith("late-interest 16");
  }

  @Test
  void interestGoesOnTheNextInvoiceAndBearsNone() {
    desk.bill("SOLAR", "2025-05", 1_000_000);
    desk.pay("SOLAR", "2025-06-04", 1_000_000);
    desk.bill("SOLAR", "2025-06", 0);
    assertThat(desk.debts("SOLAR")).containsExactly("2025-06-25 4000");

    desk.pay("SOLAR", "2025-12-25", 4_000);
    assertThat(desk.account("SOLAR").balance()).isEqualTo(Yen.ZERO);
  }

  @Test
  void interestGoesByTheDayOfPaymentAndADebitThatTheRetailerDelayedIsExcused() {
    desk.bill("FBIT", "2025-05", 40_150);
    desk.bill("SMILE", "2025-05", 40_150);
    LocalDate paid = LocalDate.parse("2025-07-04");
    Payment late = Payment.referenced(Yen.of(40_150), paid, Channel.LATE_DEBIT, "D1");
    desk.get(Payments.class).pay(on("2025-07-10"), "FBIT", late);
    desk.get(Payments.class).pay(on("2025-07-10"), "SMILE", late);

    assertThat(desk.ledger("FBIT")).endsWith("late-interest 400");
    assertThat(desk.ledger("SMILE")).containsExactly("invoice 40150", "payment -40150");
  }

  @Test
  void aPaymentEnteredLateTakesItsPlaceByDate() {
    desk.bill("FBIT", "2025-05", 40_150);
    desk.bill("FBIT", "2025-06", 40_150);
    desk.pay("FBIT", "2025-06-24", 40_150);
    desk.get(Payments.class)
        .pay(on("2025-06-30"), "FBIT", Payment.of(Yen.of(40_150), LocalDate.parse("2025-05-25")));

    assertThat(desk.ledger("FBIT"))
        .endsWith("late-interest 300", "payment -40150", "late-interest -300");
    assertThat(desk.account("FBIT").balance()).isEqualTo(Yen.ZERO);
  }

  @Test
  void aReversalReopensTheDebtAndReworksTheInterestOnLaterPayments() {
    desk.bill("FBIT", "2025-05", 40_150);
    desk.pay("FBIT", "2025-05-27", 40_150);
    desk.bill("FBIT", "2025-06", 40_150);
    desk.pay("FBIT", "2025-06-24", 40_150);
    desk.reverse("FBIT", "2025-07-01", 2);
    desk.reverse("FBIT", "2025-07-02", 2);

    assertThat(desk.ledger("FBIT"))
        .endsWith("payment 40150", "late-interest -20", "late-interest 300");
    assertThat(desk.debts("FBIT")).containsExactly("2025-06-25 40150", "null 300");
  }

  @Test
  void waivedInterestDoesNotComeBack() {
    Invoice invoice = desk.bill("FBIT", "2025-05", 40_150);
    desk.pay("FBIT", "2025-06-04", 40_150);
    desk.reverse("FBIT", "2025-06-05", 3);
    desk.correct(invoice, Correction.REISSUE, "2025-06-06", 30_000);

    assertThat(desk.account("FBIT").balance()).isEqualTo(Yen.of(-10_150));
  }

  @Test
  void aReferenceIsPostedOnceAndNeverForAnotherAmount() {
    Caller caller = on("2025-05-10");
    Payments payments = desk.get(Payments.class);
    payments.pay(
        caller, "FBIT", Payment.referenced(Yen.of(500), caller.today(), Channel.CASH, "R1"));
    payments.pay(
        caller, "FBIT", Payment.referenced(Yen.of(500), caller.today(), Channel.CASH, "R1"));
    assertThatThrownBy(
            () ->
                payments.pay(
                    caller,
                    "FBIT",
                    Payment.referenced(Yen.of(600), caller.today(), Channel.CASH, "R1")))
        .hasMessageContaining("FBIT#1");

    assertThat(desk.ledger("FBIT")).containsExactly("payment -500");
    assertThat(desk.pay("FBIT", "2025-05-10", 500).warnings()).hasSize(1);
  }

  @Test
  void badPaymentsAndPreviewsChangeNothing() {
    desk.bill("FBIT", "2025-05", 1_000);
    assertThatThrownBy(() -> desk.pay("NOBODY", "2025-05-10", 1))
        .hasMessageContaining("no contract NOBODY");
    assertThatThrownBy(() -> desk.pay("FBIT", "2025-05-10", 0))
        .hasMessageContaining("1 yen or more");
    assertThatThrownBy(() -> desk.reverse("FBIT", "2025-05-10", 1)).hasMessageContaining("rebill");
    assertThatThrownBy(() -> desk.reverse("FBIT", "2025-05-10", 9))
        .hasMessageContaining("no entry 9");
    desk.get(Payments.class).pay(on("2025-05-10").previewing(), "FBIT", Yen.of(1_000));

    assertThat(desk.ledger("FBIT")).containsExactly("invoice 1000");
  }

  @Test
  void withoutItsBundleInterestStaysReadableAndNoneIsGuessed() {
    desk.bill("FBIT", "2025-05", 80_300);
    desk.pay("FBIT", "2025-05-28", 40_150);
    desk.bill("HALUENE", "2025-05", 1_000);
    desk.office().catalogue().remove("fbit");
    desk.office().catalogue().remove("haluene");

    assertThat(Posted.basis(desk.account("FBIT").entry(3)))
        .hasToString("2025-05-26 to 2025-05-28: (40,150 − 3,650) × 10% × 3 ÷ 365 = 30 §14(2)");
    assertThatThrownBy(() -> desk.pay("FBIT", "2025-05-29", 100))
        .hasMessageContaining("tariff install");
    desk.pay("HALUENE", "2025-05-25", 1_000);
    assertThat(desk.debts("HALUENE")).isEmpty();
  }

  @Test
  void noMoreThanTheCreditIsRefunded() {
    desk.bill("FBIT", "2025-05", 1_000);
    desk.pay("FBIT", "2025-05-10", 1_300);
    Payments payments = desk.get(Payments.class);
    assertThatThrownBy(() -> payments.refund(on("2025-05-11"), "FBIT", Yen.of(301)))
        .hasMessageContaining("300 yen");
    payments.refund(on("2025-05-11"), "FBIT", null);
    assertThatThrownBy(() -> payments.refund(on("2025-05-11"), "FBIT", null))
        .hasMessageContaining("no credit");

    assertThat(desk.ledger("FBIT")).containsExactly("invoice 1000", "payment -1300", "refund 300");
  }

  @Test
  void aWriteOffGivesBackEachDebtsTaxAndCanBeRecovered() {
    desk.bill("FBIT", "2025-05", 40_150);
    desk.bill("FBIT", "2025-06", 1_100);
    Charges charges = desk.get(Charges.class);
    assertThatThrownBy(() -> charges.writeOff(on("2025-06-10"), "FBIT", Yen.of(41_251), "gone"))
        .hasMessageContaining("41,250");
    charges.writeOff(on("2025-06-10"), "FBIT", null, "gone");
    assertThat(desk.account("FBIT").entry(3).tax()).isEqualTo(Yen.of(-3_650));
    assertThat(desk.debts("FBIT")).containsExactly("2025-06-25 1100");

    assertThat(desk.pay("FBIT", "2025-06-14", 41_250).warnings()).hasSize(1);
    desk.reverse("FBIT", "2025-06-15", 3);
    assertThat(desk.debts("FBIT")).containsExactly("null 200");
  }
}
