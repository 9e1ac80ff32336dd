package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.InvoicePrinting;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import org.junit.jupiter.api.Test;

/** The books owe the tax that the qualified invoices state, which is cut once for each rate. */
class InvoiceTaxTest extends Retail {
  @Test
  void theBooksFollowAnInvoiceThatCarriesSeveralCharges() throws IOException {
    contract("A", "transfer");
    bill(JULY, 6_000);
    charge("2025-07-10", 1_011);
    charge("2025-07-11", 1_011);
    // Nothing is left open, so only the entries themselves tell billing of the charges.
    pay("2025-07-20", "A", 112_022);
    bill(AUGUST, 1);

    // (50,010 + 2 × 1,011) ÷ 11 = 4,730, where 4,546 + 91 + 91 cut apart make 4,728.
    assertThat(print(AUGUST)).contains("10%対象52,032円4,730円", "ご請求金額50,010円");
    assertThat(taxBooked()).isEqualTo(10_000 + 4_730);

    bill(AUGUST.plusMonths(1), 6_000);
    assertThat(taxBooked()).isEqualTo(10_000 + 4_730 + 10_000);
  }

  @Test
  void aReissuedInvoiceStatesTheChargesOfTheOneThatItCancels() throws IOException {
    contract("A", "transfer");
    charge("2025-07-01", 1_008);
    bill(JULY, 1);
    rebill("2025-07-11", "A", JULY, 6_000, Correction.REISSUE);

    // 111,008 ÷ 11 = 10,091; the cancelled invoice's odd yen has gone with it.
    assertThat(print(JULY)).contains("工事費", "10%対象111,008円10,091円", "ご請求金額111,008円");
    assertThat(taxBooked()).isEqualTo(10_091);
  }

  @Test
  void aCreditThatComesWithTheInvoiceIsCutWithItAndSoIsOneTakenBack() throws IOException {
    contract("A", "transfer");
    charge("2025-07-01", 1_008);
    bill(JULY, 1);
    post("2025-07-03", Effect.CREDIT, 1_000);

    // (50,010 + 1,008 − 1,000) ÷ 11 = 4,547.
    assertThat(print(JULY)).contains("10%対象50,018円4,547円", "ご請求金額50,018円");
    assertThat(taxBooked()).isEqualTo(4_547);

    post("2025-07-15", Effect.PLAIN_DEBT, 1_000);
    bill(AUGUST, 1);

    // (50,010 + 1,000) ÷ 11 = 4,637.
    assertThat(print(AUGUST)).contains("10%対象51,010円4,637円");
    assertThat(taxBooked()).isEqualTo(4_547 + 4_637);
  }

  private void charge(String day, long yen) {
    OneOff works = new OneOff(Yen.of(yen), TaxTreatment.INCLUDED, "工事費", "");
    office.get(Charges.class).charge(on(day), "A", works, LedgerAccount.PASS_THROUGH, null);
  }

  /** An allowance on July's invoice, as a refund guarantee posts it. */
  private void post(String day, Effect effect, long yen) {
    Caller clerk = on(day);
    EntryKind kind = new EntryKind("guarantee", effect, LedgerAccount.ALLOWANCES);
    Posting posting =
        Posting.of(kind, Yen.of(yen), Memo.of(Text.plain("返金特約")))
            .taxed(TaxTreatment.INCLUDED, Percent.of(10))
            .concerning(account("A").requireInvoice("A-20250601-1").seq());
    office
        .office()
        .write(
            clerk, Action.of("guarantee", "A"), tx -> new Accounts(tx, clerk).post("A", posting));
  }

  private String print(YearMonth month) throws IOException {
    Path out = newFolder();
    office.get(InvoicePrinting.class).month(on("2025-12-01"), month, out);
    return words(filesIn(out).get(0));
  }

  private long taxBooked() {
    Scope year = Scope.of(Days.of(JULY).span(Days.of(JULY.plusMonths(5))));
    return office.get(Reports.class).tax(on("2025-12-31"), year).toList().stream()
        .mapToLong(total -> total.tax().value())
        .sum();
  }
}
