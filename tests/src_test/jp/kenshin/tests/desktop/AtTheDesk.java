package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.tests.support.Product;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.io.TempDir;

/**
 * An office whose bills are easy to work by hand, and its window. A month comes to 500 kW × 100 yen
 * + 10 yen a kWh, and nothing else. What was stored is read after the window has closed.
 */
abstract class AtTheDesk {
  static final YearMonth JULY = YearMonth.of(2025, 7);
  static final String CONTRACTS =
      """
      contract_id,customer_name,customer_kana,supply_point,plan,start,reading_day,payment,kw,basic_price,energy_price,bank_code,branch_code,account_type,account_number,account_name
      F1,見本商事,ミホンショウジ,0600000000000000000001,fbit/hv,2023-04-01,1,debit,500,100,10,0001,002,1,7654321,ミホンシヨウジ
      F2,試山工業,タメシヤマコウギョウ,0600000000000000000002,fbit/hv,2023-04-01,1,transfer,500,100,10,,,,,
      """;
  static final String READINGS =
      """
      supply_point,from,to,kwh,max_kw,power_factor
      0600000000000000000001,2025-06-01,2025-06-30,1000,400,85
      0600000000000000000002,2025-06-01,2025-06-30,2000,400,85
      """;

  @TempDir Path folder;

  Path data() {
    return folder.resolve("data");
  }

  TestOffice office() {
    return new TestOffice(Location.embedded(data()));
  }

  /** The retailer, and every rate but the fuel adjustment. */
  static void setUp(TestOffice office) {
    office.load(
        "retailers",
        """
        tariff_set,name,address,registration_number,consignor_code,consignor_name,bank_code,branch_code,account_type,account_number
        fbit,見本電力,見本市1,T0000000000000,1234567890,ミホンデンリヨク,9999,001,1,1000001
        """);
    office.load(
        "rates", "rate,from,to,value\nsurcharge,2025-01,2025-12,0\nsubsidy,2025-01,2025-12,0");
  }

  /** F1 owes 60,000 yen, and F2 70,000 yen that is due on 25 July. */
  void billJuly() {
    try (TestOffice office = office()) {
      setUp(office);
      office.load("rates", "rate,from,to,value\nfuel_adjustment,2025-01,2025-12,0");
      office.load("contracts", CONTRACTS);
      office.load("readings", READINGS);
      office.get(Billing.class).bill(TestOffice.on("2025-07-03"), JULY);
    }
  }

  Clerk window(String today, String language, String... more) throws IOException {
    Stream<String> usual =
        Stream.of("--data", data().toString(), "--today", today, "--lang", language);
    return new Clerk(
        Product.LAUNCHER, folder, Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
  }

  Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** Closes the window, which must have met no fault that it did not expect. */
  void leave(Clerk clerk) throws IOException, InterruptedException {
    assertThat(clerk.quit()).as(clerk.noise()).isZero();
    assertThat(clerk.noise()).doesNotContain("Exception");
    for (Path log : filesIn(data().resolve("logs"))) {
      assertThat(Files.readString(log)).doesNotContain("SEVERE");
    }
  }

  static List<Path> filesIn(Path place) throws IOException {
    try (Stream<Path> files = Files.walk(place)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static Account account(TestOffice office, String id) {
    return office.get(Statements.class).account(TestOffice.on("2025-12-31"), id);
  }
}
