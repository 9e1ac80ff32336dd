package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.receivables.Carried;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import org.junit.jupiter.api.Test;

/** On FBIT, 40,150 yen earns 10 yen of interest a day. */
class CorrectionsTest extends AtTheDesk {
  @Test
  void aHigherReissueOwesOnlyTheDifferenceAndLeavesLaterBillsPaid() {
    Invoice may = desk.bill("FBIT", "2025-05", 40_150);
    desk.pay("FBIT", "2025-05-25", 40_150);
    desk.bill("FBIT", "2025-06", 40_150);
    desk.pay("FBIT", "2025-06-25", 40_150);
    desk.correct(may, Correction.REISSUE, "2025-08-01", 50_000);

    assertThat(desk.ledger("FBIT")).endsWith("invoice -40150", "invoice 50000");
    assertThat(desk.debts("FBIT")).containsExactly("2025-08-21 9850");
  }

  @Test
  void aLowerReissueGivesBackTheInterestOnWhatWasNeverOwed() {
    Invoice may = desk.bill("FBIT", "2025-05", 80_300);
    desk.pay("FBIT", "2025-06-04", 80_300);
    desk.correct(may, Correction.REISSUE, "2025-07-01", 40_150);

    assertThat(desk.ledger("FBIT"))
        .endsWith("invoice -80300", "invoice 40150", "late-interest -200", "late-interest 100");
    assertThat(desk.account("FBIT").credit()).isEqualTo(Yen.of(40_050));
  }

  @Test
  void anAdjustmentUpFallsDueWithTheNextInvoiceAndOneDownLowersItsOwnBill() {
    Invoice may = desk.bill("FBIT", "2025-05", 1_000);
    Invoice june = desk.bill("FBIT", "2025-06", 2_000);
    desk.correct(may, Correction.ADJUST, "2025-06-10", 1_300);
    desk.correct(june, Correction.ADJUST, "2025-06-10", 1_500);
    desk.bill("FBIT", "2025-07", 4_000);

    assertThat(desk.debts("FBIT"))
        .containsExactly("2025-05-25 1000", "2025-06-25 1500", "2025-07-25 300", "2025-07-25 4000");
  }

  @Test
  void anInvoiceCanBeCancelledOrReissuedAfterAFullAdjustment() {
    for (String contract : List.of("FBIT", "HALUENE")) {
      Invoice may = desk.bill(contract, "2025-05", 1_100);
      desk.pay(contract, "2025-05-20", 1_100);
      Invoice nothing = desk.correct(may, Correction.ADJUST, "2025-06-01", 0);
      if (contract.equals("FBIT")) {
        desk.cancel(nothing, "2025-06-02");
      } else {
        desk.correct(nothing, Correction.REISSUE, "2025-06-02", 1_500);
      }
    }
    assertThat(desk.account("FBIT").credit()).isEqualTo(Yen.of(1_100));
    assertThat(desk.debts("HALUENE")).containsExactly("2025-06-22 400");
  }

  @Test
  void aWriteOffShrinksWithItsDebtAndNeverBecomesCredit() {
    Invoice may = desk.bill("FBIT", "2025-05", 1_100);
    desk.get(Charges.class).writeOff(on("2025-07-01"), "FBIT", null, "gone");
    Invoice lower = desk.correct(may, Correction.REISSUE, "2025-07-02", 550);
    assertThat(desk.ledger("FBIT")).endsWith("write-off 1100", "write-off -550");

    desk.cancel(lower, "2025-07-03");
    assertThat(desk.ledger("FBIT")).endsWith("invoice -550", "write-off 550");
    assertThat(desk.account("FBIT").balance()).isEqualTo(Yen.ZERO);
  }

  @Test
  void anInvoiceBelowZeroIsACreditUntilItIsCorrected() {
    desk.bill("FBIT", "2025-05", 1_000);
    Invoice june = desk.bill("FBIT", "2025-06", -400);
    assertThat(desk.debts("FBIT")).containsExactly("2025-05-25 600");

    desk.correct(june, Correction.REISSUE, "2025-06-10", 200);
    assertThat(desk.debts("FBIT")).containsExactly("2025-05-25 1000", "2025-06-30 200");
  }

  @Test
  void whatAnInvoiceCarriesAddsUpAndNeverChanges() {
    Invoice may = desk.bill("FBIT", "2025-05", 80_300);
    desk.pay("FBIT", "2025-05-30", 40_150);
    Charges charges = desk.get(Charges.class);
    charges.charge(
        on("2025-06-01"),
        "FBIT",
        new OneOff(Yen.of(5_500), TaxTreatment.INCLUDED, "Works", ""),
        LedgerAccount.PASS_THROUGH,
        null);
    charges.credit(
        on("2025-06-01"), "FBIT", new OneOff(Yen.of(700), TaxTreatment.NONE, "Apology", ""));
    String june = desk.bill("FBIT", "2025-06", 10_000).number().toString();

    Carried carried = Carried.by(desk.account("FBIT"), june);
    assertThat(carried.earlierBalance()).isEqualTo(Yen.of(80_300));
    assertThat(carried.paid()).isEqualTo(Yen.of(40_150));
    assertThat(carried.extras())
        .map(entry -> entry.label() + " " + entry.amount() + " " + entry.tax())
        .containsExactly("Late interest 50 0", "Works 5,500 500", "Apology -700 0");
    assertThat(carried.amountDue()).isEqualTo(Yen.of(80_300 - 40_150 + 50 + 5_500 - 700 + 10_000));

    desk.reverse("FBIT", "2025-06-05", 2);
    desk.correct(may, Correction.REISSUE, "2025-06-05", 1);
    assertThat(Carried.by(desk.account("FBIT"), june)).isEqualTo(carried);
  }
}
