package jp.kenshin.tests.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the built product through its launcher. */
class ConsoleIT {
  private static final String CONTRACTS =
      """
      contract_id,customer_name,supply_point,plan,start,reading_day,payment,ampere
      C1,=(株)髙橋,0400000000000000000001,smilepower/dento-s,2020-01-01,1,transfer,30
      C2,見本,0400000000000000000002,smilepower/dento-s,2020-01-01,1,transfer,30
      """;
  private static final String READINGS =
      """
      supply_point,from,to,kwh
      0400000000000000000001,2025-05-01,2025-05-31,100
      0400000000000000000002,2025-05-01,2025-05-31,
      """;
  private static final String SCRIPT =
      """
      # 95,785 × 0.4792 rounds to the base price, so nothing is adjusted.
      enter rates rate=crude from=2025-01 to=2025-03 value=0
      enter rates rate=lng from=2025-01 to=2025-03 value=95785
      enter rates rate=coal from=2025-01 to=2025-03 value=0
      import contracts "契約 (1).csv"
      kenshin:import readings readings.csv  # beside the script
      bill 2025-06 --today 2025-06-02
      invoices --csv
      explain C1 2025-06 --lang ja
      """;

  @Test
  void aScriptBillsAMonthInAnyTimeZoneAndEndsWithItsHighestStatus(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("契約 (1).csv"), CONTRACTS);
    Files.writeString(folder.resolve("readings.csv"), READINGS);
    Path script = Files.writeString(folder.resolve("month.kenshin"), SCRIPT);
    Product product = Product.on(folder.resolve("data"));
    for (String zone : List.of("Pacific/Kiritimati", "America/Los_Angeles")) {
      ProcessBuilder process = product.process("run", script.toString());
      process.environment().put("TZ", zone);
      Product.Run run = Product.run(process);
      // 815.10 + 100 × 21.05 + 100 × 3.98 = 3,318.10, with the shipped surcharge.
      assertThat(run.expect(3))
          .containsOnlyOnce(
              "C1-20250501-1,C1,2025-06,2025-05-01,2025-05-31,100,3318,301,2025-07-02")
          .contains(
              "invoice_no,contract_id,bill_month,from,to,kwh,total,tax,due",
              ",'=(株)髙橋",
              "100 kWh × 21.05 = 2,105.00",
              "別表2")
          .doesNotContain("C1-20250501-2");
      assertThat(run.err()).contains("held C2").doesNotContain("Exception");
    }
  }

  @Test
  void theConsoleReadsAPipeAndOffersEachCommandToGogo(@TempDir Path folder) throws IOException {
    Path input =
        Files.writeString(
            folder.resolve("input"),
            "lb -s\nrates --csv | grep surcharge\nbill 2025-13\nversion | cat\n");
    Product.Run run =
        Product.run(Product.on(folder).process("console").redirectInput(input.toFile()));
    assertThat(run.expect(2))
        .contains("jp.kenshin.kernel", "surcharge,,,2025-05,2026-04,3.98", "Kenshin 1.")
        .doesNotContain("org.eclipse.swt", "subsidy", "true");
    assertThat(run.err()).contains("2025-13", "Usage: kenshin bill MONTH");
  }

  @Test
  void onlyAnAdministratorGoesBeyondAPipelineInGogo(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("password"), "a made-up password");
    Path input =
        Files.writeString(
            folder.resolve("input"),
            """
          echo as-administrator
          user add ai administrator --password-file PASSWORD
          user add ben administrator --password-file PASSWORD
          user role ai clerk
          echo as-clerk
          version | grep ($.context getbundle 0)
          rates --csv | grep '^(tax|nothing),'
          users --user ben
          """
                .replace("PASSWORD", folder.resolve("password").toString()));
    Product.Run run =
        Product.run(
            Product.on(folder.resolve("data"))
                .process("--user", "ai", "console")
                .redirectInput(input.toFile()));
    assertThat(run.expect(1)).contains("as-administrator", "tax,,,").doesNotContain("as-clerk");
    assertThat(
            run.err().lines().filter(line -> line.startsWith("gogo needs the role administrator")))
        .hasSize(2);
    assertThat(run.err()).contains("--user can only be given at the start");
  }

  @Test
  void aListingThatAFullDiskCutShortIsAFailure(@TempDir Path folder) throws Exception {
    Process process =
        Product.on(folder).process("rates", "--csv").redirectOutput(new File("/dev/full")).start();
    assertThat(process.errorReader().lines())
        .anyMatch(line -> line.contains("the disk may be full"));
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aScriptStopsAtItsFirstRefusal(@TempDir Path folder) throws IOException {
    Path script =
        Files.writeString(folder.resolve("s"), "backup new/\nexplain NOBODY 2025-06\nversion\n");
    Product.Run run = Product.on(folder).run("run", script.toString());
    assertThat(run.expect(1)).doesNotContain("Kenshin 1.");
    assertThat(run.err()).contains("NOBODY", "line 2");
    assertThat(folder.resolve("new")).isDirectoryContaining("glob:**.zip");
  }
}
