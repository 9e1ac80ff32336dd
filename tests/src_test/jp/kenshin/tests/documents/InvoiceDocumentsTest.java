package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.OptionalInt;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.InvoicePrinting;
import jp.kenshin.office.documents.PaymentPrinting;
import jp.kenshin.office.documents.Printout;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Reminders;
import org.junit.jupiter.api.Test;

class InvoiceDocumentsTest extends Retail {
  private Path print(YearMonth month) throws IOException {
    Path out = newFolder();
    office.get(InvoicePrinting.class).month(on("2025-12-01"), month, out);
    return filesIn(out).get(0);
  }

  @Test
  void showsAllThatAQualifiedInvoiceMust() throws IOException {
    contract(
        "A",
        "transfer",
        "customer_name",
        "髙﨑工業株式会社",
        "address",
        "大阪市北区1-2",
        "payer_code",
        "0000000042");
    bill(JULY.minusMonths(13), 7_777);
    pay("2024-06-20", "A", 127_770);
    bill(JULY.minusMonths(12), 1_234);
    bill(JULY, 6_000);

    Path file = print(JULY);

    assertThat(file).hasFileName("A-20250601-1.pdf");
    assertThat(words(file))
        .contains("適格請求書", "見本電力株式会社", "登録番号T0000000000000", "髙﨑工業株式会社御中", "大阪市北区1-2")
        .contains("2025年6月1日～2025年6月30日", "6,000kWh×10.00", "60,000.00", "お支払期日2025年7月25日")
        .contains("契約電力500kW", "最大需要電力400kW", "力率85%")
        // 110,000 × 10 ÷ 110; last July's invoice is unpaid.
        .contains("10%対象110,000円10,000円", "前回までの残高62,340円", "ご請求金額172,340円")
        .contains("普通1000001", "依頼人コード0000000042")
        .contains("1,2347月2024年")
        .doesNotContain("7,777");
  }

  @Test
  void worksTheTaxOnceForEachRateAndKeepsInterestOutOfIt() throws IOException {
    withAccount("A", "debit");
    bill(JULY, 6_000);
    // Three days late: 100,000 × 10% × 3 ÷ 365 = 82.
    pay("2025-07-31", "A", 110_000);
    OneOff works = new OneOff(Yen.of(1_008), TaxTreatment.INCLUDED, "工事費", "");
    office
        .get(Charges.class)
        .charge(on("2025-08-01"), "A", works, LedgerAccount.PASS_THROUGH, null);
    bill(AUGUST, 1);

    // 51,018 × 10 ÷ 110 = 4,638, where 4,546 + 91 rounded apart would make 4,637.
    assertThat(words(print(AUGUST)))
        .contains("工事費", "ご入金額-110,000円", "10%対象51,018円4,638円", "対象外82円", "ご請求金額51,100円")
        .contains("振替予定日2025年8月27日", "****321")
        .doesNotContain("7654321");
  }

  @Test
  void theOldSystemsDebtIsTheFirstInvoicesEarlierBalance() throws IOException {
    contract("A", "transfer");
    office.load("balances", "contract_id,amount,due\nA,9000,2025-06-25");
    bill(JULY, 1_000);

    assertThat(words(print(JULY)))
        .contains("前回までの残高9,000円", "ご請求金額69,000円", "それぞれの請求書のとおり")
        .doesNotContain("その他のご請求");
  }

  @Test
  void aCopyIsTheSameWhateverHappensLater() throws IOException {
    contract("A", "transfer");
    bill(JULY, 1_000);
    bill(AUGUST, 2_000);
    Path first = print(AUGUST);

    pay("2025-08-10", "A", 5_000);
    rebill("2025-08-11", "A", JULY, 1_500, Correction.REISSUE);
    contract("A", "card", "customer_name", "別の 名前");
    office.load("retailers", "tariff_set,name\nfbit,新しい電力");
    office.catalogue().remove("fbit");

    assertThat(print(AUGUST)).hasSameBinaryContentAs(first);
    InvoicePrinting printing = office.get(InvoicePrinting.class);
    InvoiceNumber replaced = InvoiceNumber.parse("A-20250601-1");
    assertThat(words(printing.one(on("2025-09-01"), replaced, newFolder()).file()))
        .contains("見本A様", "ご請求金額60,000円");

    InvoiceNumber august = InvoiceNumber.parse("A-20250701-1");
    assertThat(words(printing.reissue(on("2025-09-01"), august, false, newFolder()).file()))
        .contains("再発行", "別の名前様", "新しい電力", "T0000000000000", "ご請求金額130,000円");
    Printout original =
        office
            .get(Documents.class)
            .reprint(on("2025-09-01"), "A-20250701-1", OptionalInt.of(1), newFolder());
    assertThat(original.file()).hasSameBinaryContentAs(first);
  }

  @Test
  void aCorrectionNamesWhatItCorrectsAndAsksOnlyForTheRest() throws IOException {
    contract("A", "transfer");
    bill(JULY, 1_000);
    pay("2025-07-10", "A", 60_000);
    rebill("2025-07-11", "A", JULY, 1_500, Correction.REISSUE);
    assertThat(words(print(JULY)))
        .contains("（訂正）", "No.A-20250601-1を取り消し", "10%対象65,000円5,909円", "ご請求金額5,000円");

    rebill("2025-07-12", "A", JULY, 1_200, Correction.ADJUST);
    assertThat(words(print(JULY)))
        .contains("訂正前の電気料金65,000円", "訂正後の電気料金62,000円", "差額-3,000円", "お支払は不要");
  }

  @Test
  void anOddNameOrIdStopsNothing() throws IOException {
    contract("A", "transfer", "customer_name", "😀商店");
    contract("../B", "transfer");
    bill(JULY, 1_000);
    Path out = newFolder();

    BatchResult result = office.get(InvoicePrinting.class).month(on("2025-07-03"), JULY, out);

    assertThat(filesIn(out))
        .map(file -> file.getFileName().toString())
        .containsExactly("%2E%2E%2FB-20250601-1.pdf", "A-20250601-1.pdf");
    assertThat(result.held()).isZero();
    assertThat(result.outcome().warnings())
        .singleElement()
        .asString()
        .contains("A-20250601-1", "U+1F600");
  }

  @Test
  void refusesWithoutARegistrationNumberAndFilesNothing() {
    contract("A", "transfer");
    bill(JULY, 1_000);
    office.load("retailers", "tariff_set,name,registration_number\nfbit,見本電力,");

    assertThatThrownBy(() -> print(JULY))
        .hasMessageContaining("registration_number")
        .hasMessageContaining("import retailers");
    assertThatThrownBy(() -> print(AUGUST)).hasMessageContaining("run bill 2025-08");
    assertThat(office.get(Documents.class).list(on("2025-07-03"), null).toList()).isEmpty();
  }

  @Test
  void checksARetailersDetails() {
    String header = "tariff_set,name,registration_number\nfbit,見本,";
    // The National Tax Agency's own number: 9 − (2 × 11 + 7) mod 9 = 7.
    assertThat(office.load("retailers", header + "ｔ7-0000-1205-0002").warnings()).isEmpty();
    assertThat(office.load("retailers", header + "T7000012050002").unchanged()).isOne();
    assertThat(office.load("retailers", header + "T7000012050003").warnings())
        .singleElement()
        .asString()
        .contains("check digit");
    assertThatThrownBy(() -> office.load("retailers", header + "T123"))
        .hasMessageContaining("13 digits");
    assertThatThrownBy(() -> office.load("retailers", "tariff_set,name,consignor_name\nfbit,見本,見本"))
        .hasMessageContaining("kana");
  }

  @Test
  void printsReceiptsCertificatesAndReminders() throws IOException {
    contract("A", "transfer");
    bill(JULY, 1_000);
    pay("2025-07-10", "A", 25_000);
    office.get(Reminders.class).remind(on("2025-08-04"), "A", Reminders.Policy.USUAL);
    PaymentPrinting printing = office.get(PaymentPrinting.class);
    Caller clerk = on("2025-08-04");
    Path out = newFolder();

    printing.reminders(clerk, clerk.today(), out);

    assertThat(words(filesIn(out).get(0)))
        .contains("督促状", "2025年7月25日35,000円", "お支払期限2025年8月14日", "1000001");
    assertThat(words(printing.receipt(clerk, "A", OptionalInt.empty(), out).file()))
        .contains("領収書", "領収金額25,000円", "2025年7月10日", "A-20250601-1");
    assertThat(words(printing.certificate(clerk, "A", Days.of(JULY), true, out).file()))
        .contains("支払証明書", "お支払合計25,000円");
    office.get(Payments.class).reverse(clerk, "A", 2, "mistake");
    assertThatThrownBy(() -> printing.receipt(clerk, "A", OptionalInt.of(2), out))
        .hasMessageContaining("not a payment that stands");
  }

  @Test
  void chargesTheTermsFeeForACertificateOnce() throws IOException {
    office.load("retailers", RETAILER.replace("fbit", "smilepower"));
    office.load(
        "contracts",
        """
        contract_id,customer_name,plan,supply_point,start,reading_day,payment
        S,見本,smilepower/ouchi,0600000000000000000009,2024-01-01,1,transfer
        """);
    pay("2025-07-10", "S", 5_000);
    PaymentPrinting printing = office.get(PaymentPrinting.class);

    printing.certificate(on("2025-08-01"), "S", Days.of(JULY), true, newFolder());
    printing.certificate(on("2025-08-02"), "S", Days.of(JULY), true, newFolder());

    assertThat(balance("S")).isEqualTo(-5_000 + 1_100);
  }
}
