package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.exchange.imports.ImportReport;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.tests.support.TestOffice;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * An office whose bills are easy to work by hand: 500 kW × 100 yen + 10 yen a kWh, and nothing
 * else. July's invoice is due on 25 July by transfer, and on Monday the 28th by debit.
 */
abstract class Retail {
  static final YearMonth JULY = YearMonth.of(2025, 7);
  static final YearMonth AUGUST = YearMonth.of(2025, 8);
  static final String RETAILER =
      """
      tariff_set,name,address,registration_number,consignor_code,consignor_name,bank_code,branch_code,account_type,account_number
      fbit,見本電力株式会社,京都市南区見本町1,T0000000000000,1234567890,ミホンデンリョク（カ,9999,001,1,1000001
      """;

  @TempDir Path folder;
  TestOffice office;
  private final List<String> contracts = new ArrayList<>();

  @BeforeEach
  void open() {
    office = new TestOffice(folder.resolve("data"));
    office.load("retailers", RETAILER);
    office.load(
        "rates",
        """
        rate,from,to,value
        surcharge,2024-01,2026-12,0
        subsidy,2024-01,2026-12,0
        fuel_adjustment,2024-01,2026-12,0
        """);
  }

  @AfterEach
  void close() {
    try {
      assertThat(office.get(Verifier.class).verify(on("2027-01-01")).listing().toList()).isEmpty();
    } finally {
      office.close();
    }
  }

  static Caller on(String day) {
    return TestOffice.on(day);
  }

  /** Adds or corrects a contract. The rest are names and values of further columns. */
  void contract(String id, String payment, String... more) {
    if (!contracts.contains(id)) {
      contracts.add(id);
    }
    Values row =
        Values.of(
                "contract_id",
                id,
                "customer_name",
                "見本 " + id,
                "supply_point",
                point(id),
                "plan",
                "fbit/hv",
                "start",
                "2023-04-01",
                "reading_day",
                "1",
                "payment",
                payment,
                "kw",
                "500",
                "basic_price",
                "100",
                "energy_price",
                "10")
            .with(Values.of(more));
    office.get(Imports.class).enter(on("2020-01-01"), "contracts", row);
  }

  void withAccount(String id, String payment, String... more) {
    String[] account = {
      "bank_code",
      "0001",
      "branch_code",
      "002",
      "account_type",
      "1",
      "account_number",
      "7654321",
      "account_name",
      "カ）ショップ　キャッピー"
    };
    contract(
        id, payment, Stream.concat(Stream.of(account), Stream.of(more)).toArray(String[]::new));
  }

  /** A reading of the month before the bill month. It comes to 50,000 + 10 × kWh yen. */
  void read(String id, YearMonth month, long kwh) {
    YearMonth used = month.minusMonths(1);
    office.load(
        "readings",
        "supply_point,from,to,kwh,max_kw,power_factor\n%s,%s,%s,%d,400,85"
            .formatted(point(id), used.atDay(1), used.atEndOfMonth(), kwh));
  }

  /** Bills every contract for this use, on the 3rd. */
  void bill(YearMonth month, long kwh) {
    contracts.forEach(id -> read(id, month, kwh));
    office.get(Billing.class).bill(on(month.atDay(3).toString()), month);
  }

  void rebill(String day, String id, YearMonth month, long kwh, Correction how) {
    read(id, month, kwh);
    office.get(Corrections.class).rebill(on(day), month, how);
  }

  void pay(String day, String id, long yen) {
    office.get(Payments.class).pay(on(day), id, Yen.of(yen));
  }

  Account account(String id) {
    return office
        .office()
        .read(on("2027-01-01"), tx -> new Accounts(tx, on("2027-01-01")).read(id));
  }

  long balance(String id) {
    return account(id).balance().value();
  }

  ImportReport importBank(String day, byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "bank", ".txt"), bytes);
    return office.get(Importer.class).run(on(day), "bank", List.of(file), Values.NONE);
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(folder, "out");
  }

  static List<Path> filesIn(Path out) throws IOException {
    try (Stream<Path> files = Files.list(out)) {
      return files.sorted().toList();
    }
  }

  /** A PDF's words, without any space. */
  static String words(Path file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(Files.readAllBytes(file))) {
      return new PDFTextStripper().getText(pdf).replaceAll("[\\s　]", "");
    }
  }

  private String point(String id) {
    return "06%020d".formatted(contracts.indexOf(id) + 1);
  }
}
