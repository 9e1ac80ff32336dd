package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jp.kenshin.kernel.text.Language;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.Printout;
import jp.kenshin.office.workflows.Letter;
import jp.kenshin.office.workflows.Letters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LettersTest extends WithAClerk {
  @BeforeEach
  void nameTheRetailers() {
    clerk
        .office()
        .load(
            "retailers",
            """
        tariff_set,name,address,registration_number
        fbit,見本電力,東京都,T0000000000000
        smilepower,見本電力,東京都,T0000000000000""");
  }

  @Test
  void thePapersStateThePricesTheTermAndTheFees() {
    clerk
        .on("2025-03-01")
        .take("contract apply", Clerk.CUSTOMER + " start=2025-04-01 " + Clerk.SMILE);
    assertThat(clerk.get(Letters.class).available(clerk.caller(), "C"))
        .containsExactly(Letter.EXPLANATION);
    assertThat(filed(Letter.EXPLANATION))
        .contains(Clerk.CHUBU, "815.10", "16 Mar 2026", "2,000 yen", "§49");
    assertThatThrownBy(() -> filed(Letter.CONFIRMATION)).hasMessageContaining("contract accept C");
  }

  @Test
  void aNoticeShowsTheDebtsOfItsDayAndIsNotPrintedOnceTheyArePaid() {
    clerk.imports(Clerk.FBIT + " start=2020-04-01").bill("2025-05", 10_000);
    clerk.on("2025-07-20").take("suspension notice", "ground=non-payment");
    clerk.pay(100_000);
    assertThat(filed(Letter.NOTICE))
        .contains("25 Jul 2025", "1,100,000 yen", "25 Jun 2025", "§27(2)①");
    clerk.payAll();
    assertThatThrownBy(() -> filed(Letter.NOTICE)).hasMessageContaining("cancelled by a payment");
  }

  @Test
  void aStatementShowsItsArithmeticItsTaxAndTheDeposit() {
    clerk
        .imports(Clerk.SMILE + " start=2025-04-01 end=2025-05-01")
        .on("2025-04-01")
        .take("deposit take", "yen=9000 expected_monthly=3000");
    clerk.bill("2025-04", 100);
    clerk.take("settle");
    // 9,000 − 2,920 − 2,200 go back.
    assertThat(filed(Letter.STATEMENT))
        .contains("2,000 × 110% = 2,200", "Taxed at 10%", "200 yen", "3,880 yen");
  }

  @Test
  void aStatementIsRefusedOnceAnImportHasClearedTheEnd() {
    clerk.imports(Clerk.SMILE + " start=2025-04-01 end=2025-05-01").bill("2025-04", 100);
    clerk.take("settle");
    clerk
        .office()
        .load(
            "contracts",
            "contract_id,customer_name,supply_point,plan,start,end\nC,見本,"
                + Clerk.CHUBU
                + ",smilepower/dento-s,2025-04-01,");

    assertThatThrownBy(() -> filed(Letter.STATEMENT)).hasMessageContaining("no end day");
  }

  @Test
  void printingAQuoteChangesNothing() {
    clerk.imports(Clerk.SMILE + " start=2025-04-01").bill("2025-04", 100);
    assertThat(
            clerk
                .get(Letters.class)
                .printQuote(clerk.caller(), "C", Clerk.values("on=2025-07-01"), null)
                .file())
        .isNotEmptyFile();
    assertThat(clerk.contract().end()).isNull();
    assertThat(clerk.ledger()).containsExactly("invoice 2920");
  }

  /** Prints a letter, and gives the words of its filed copy. */
  private String filed(Letter letter) {
    Printout printout = clerk.get(Letters.class).print(clerk.caller(), "C", letter, null);
    assertThat(printout.file()).isNotEmptyFile();
    String number = printout.outcome().facts().get(0).value().plainIn(Language.EN);
    return clerk
        .office()
        .office()
        .read(
            clerk.caller(), tx -> Documents.find(tx, clerk.caller(), number).document().toString());
  }
}
