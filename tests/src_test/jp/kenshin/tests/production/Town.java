package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.exchange.imports.Importer;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.RunReport;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Location;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;

/** Made-up households, and the files of their May 2025. */
record Town(Path files, int households) {
  static final YearMonth MAY = YearMonth.of(2025, 5);
  static final String TODAY = "2025-05-07";

  /** Each household transfers this much and its own number. */
  static final int PAID = 3000;

  /** Under the name that the product gives to whoever does not sign in. */
  static Caller caller() {
    return Caller.of(System.getProperty("user.name"), LocalDate.parse(TODAY));
  }

  static String id(int number) {
    // Mixed case and a hyphen, which a server's own collation would put in another order.
    return (number % 2 == 0 ? "a-" : "B") + String.format(Locale.ROOT, "%05d", number);
  }

  Path contracts() {
    return table(
        "contracts.csv",
        "contract_id,customer_name,supply_point,plan,start,reading_day,payment,ampere,payer_code",
        n ->
            id(n)
                + ",見本 "
                + n
                + ","
                + point(n)
                + ",smilepower/dento-s,2024-04-01,1,transfer,30,"
                + (9_000_000_000L + n));
  }

  /** Every household's April, with some kWh more or less. */
  Path readings(int more) {
    return table(
        "readings" + more + ".csv",
        "supply_point,from,to,kwh",
        n -> point(n) + ",2025-04-01,2025-04-30," + (100 + n % 300 + more));
  }

  Path balances() {
    return table(
        "balances.csv",
        "contract_id,amount,due,surcharge",
        n -> id(n) + "," + (1000 + n) + ",2025-05-20,0");
  }

  /** Three days of half-hours each. */
  Path usage() {
    String header =
        "supply_point,date"
            + IntStream.range(0, 48)
                .mapToObj(slot -> String.format(Locale.ROOT, ",%02d:%02d", slot / 2, slot % 2 * 30))
                .collect(Collectors.joining());
    return table(
        "usage.csv",
        header,
        n ->
            IntStream.rangeClosed(1, 3)
                .mapToObj(
                    day -> point(n) + ",2025-03-0" + day + (",0." + (n + day) % 1000).repeat(48))
                .collect(Collectors.joining("\n")));
  }

  /** The bank's notice of one transfer from each household, on 7 May of Reiwa 7. */
  Path transfers() {
    List<String> records = new ArrayList<>();
    records.add(
        "1010"
            + "070507".repeat(3)
            + "9999"
            + " ".repeat(15)
            + "001"
            + " ".repeat(15)
            + "17654321KENSHIN");
    long sum = 0;
    for (int n = 1; n <= households; n++) {
      records.add(
          String.format(
              Locale.ROOT,
              "2%06d070507070507%010d%010d%010dMIHON",
              n,
              PAID + n,
              0,
              9_000_000_000L + n));
      sum += PAID + n;
    }
    records.add(String.format(Locale.ROOT, "8%06d%012d%06d%012d", households, sum, 0, 0));
    records.add("9");
    return write(
        "transfers.txt",
        records.stream()
            .map(record -> "%-200s\r\n".formatted(record))
            .collect(Collectors.joining()));
  }

  void moveIn(TestOffice office) {
    office.load(
        "rates",
        """
        rate,from,to,value
        fuel_adjustment,2025-05,2025-05,-1.25
        crude,2024-12,2025-02,80000
        lng,2024-12,2025-02,90000
        coal,2024-12,2025-02,25000
        """);
    take(office, "contracts", contracts());
    take(office, "readings", readings(0));
  }

  static void take(TestOffice office, String kind, Path file) {
    office.get(Importer.class).run(caller(), kind, List.of(file), Values.NONE);
  }

  static RunReport bill(TestOffice office) {
    return office.get(Billing.class).bill(caller(), MAY);
  }

  static void assertVerified(TestOffice office) {
    assertThat(office.get(Verifier.class).verify(caller()).faults()).isEmpty();
  }

  /** What was taken in, issued and paid, without the times of day. */
  static List<String> books(Location location) {
    return Stream.of(
            "SELECT * FROM contract",
            "SELECT supply_point, first_day, wh FROM usage_block",
            "SELECT * FROM invoice",
            "SELECT * FROM invoice_explanation",
            "SELECT * FROM ledger_entry",
            "SELECT * FROM ledger_head")
        .flatMap(query -> Backend.query(location, query).stream().sorted())
        .toList();
  }

  static long count(Location location, String source) {
    return Long.parseLong(Backend.query(location, "SELECT COUNT(*) FROM " + source).get(0));
  }

  private static String point(int number) {
    return String.format(Locale.ROOT, "04%020d", number);
  }

  private Path table(String name, String header, IntFunction<String> row) {
    return write(
        name,
        header
            + "\n"
            + IntStream.rangeClosed(1, households)
                .mapToObj(row)
                .collect(Collectors.joining("\n", "", "\n")));
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(files.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
