package jp.kenshin.tests.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.office.core.MovedMark;
import jp.kenshin.tests.support.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tariff bundles come and go in one running framework, and stay so after a restart. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HotInstallIT {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("kenshin.root"), "examples/hinata");
  private static final String LIST = "tariff list --csv";

  @TempDir Path temp;
  private Product product;
  private Path dropFolder;

  @BeforeEach
  void chooseADataFolder() {
    product = Product.on(temp.resolve("data"));
    dropFolder = product.data().resolve("tariffs");
  }

  @Test
  void aSetIsInstalledBilledWithUpgradedAndRemoved() throws Exception {
    Path dearer =
        ExampleJar.version("1.1.0").firstTierAt("29.00").saveAs(temp.resolve("dearer.jar"));
    try (OpenConsole console = new OpenConsole(product)) {
      assertThat(console.type(LIST)).contains("smilepower").doesNotContain("hinata");
      assertThat(console.type("tariff install", ExampleJar.BUILT))
          .contains("Installed the tariff set hinata 1.0.0");
      assertThat(console.type("tariff install", ExampleJar.BUILT)).contains("installed already");
      console.type("import contracts", EXAMPLE.resolve("contracts.csv"));
      console.type("import readings", readings());
      console.type("bill 2025-05");
      // 6 × 300 + 200 × 28 + 50 × 32 + 250 × 3.98
      assertThat(console.type("invoices 2025-05 --csv")).contains(",250,9995,");

      assertThat(console.type("tariff install", dearer)).contains("hinata 1.0.0 with 1.1.0");
      console.type("bill 2025-06");
      // One yen more for each of the first 200 kWh.
      assertThat(console.type("invoices 2025-06 --csv")).contains(",250,10195,");
      assertThat(console.type("explain H0001 2025-05")).contains("1.0.0").doesNotContain("1.1.0");
      assertThat(console.type("explain H0001 2025-06")).contains("1.1.0");

      console.type("tariff remove hinata");
      assertThat(console.type(LIST)).doesNotContain("hinata");
      assertThat(console.type("bill 2025-07")).contains("hinata is not installed");
    }

    product.run("--today", "2025-09-05", "bill", "2025-07").expect(3);
    assertThat(product.run("explain", "H0001", "2025-06").expect(0)).contains("29.00", "10,195");
    product.run("tariff", "install", dearer.toString()).expect(0);
    product.run("--today", "2025-09-05", "bill", "2025-07").expect(0);
  }

  @Test
  void aFaultyJarIsRefusedWithItsCauseAndTheOldVersionStays() throws Exception {
    Map<Path, String> faults = new LinkedHashMap<>();
    faults.put(temp.resolve("absent.jar"), "There is no file");
    faults.put(Files.writeString(temp.resolve("text.jar"), "prices"), "not a tariff bundle");
    faults.put(
        next().replace(".xml", "TariffSet", "Plan").saveAs(temp.resolve("other.jar")),
        "not a tariff bundle");
    faults.put(
        next().header("Import-Package", "com.example.absent").saveAs(temp.resolve("lonely.jar")),
        "needs com.example.absent");
    faults.put(
        next()
            .header("Import-Package", "jp.kenshin.kernel.tariff;version=\"[9,10)\"")
            .saveAs(temp.resolve("future.jar")),
        "this Kenshin's 1.1: jp.kenshin.kernel.tariff >=9.0.0 <10.0.0");
    faults.put(
        next()
            .replace(".xml", "<implementation class=\"com.", "<implementation class=\"org.")
            .saveAs(temp.resolve("hollow.jar")),
        "fails to activate");
    faults.put(
        next().firstTierAt("oo.00").saveAs(temp.resolve("typo.jar")), "NumberFormatException");
    faults.put(
        next()
            .header("Export-Package", "com.example.hinata")
            .header("Import-Package", "com.example.hinata")
            .saveAs(temp.resolve("self.jar")),
        "both exports and imports");
    faults.put(
        ExampleJar.version("1.0.0").firstTierAt("29.00").saveAs(temp.resolve("same.jar")),
        "raise its Bundle-Version");

    try (OpenConsole console = new OpenConsole(product)) {
      console.type("tariff install", ExampleJar.BUILT);
      String before = console.type(LIST);
      for (Map.Entry<Path, String> fault : faults.entrySet()) {
        assertThat(console.type("tariff install", fault.getKey()))
            .contains(fault.getKey().toString(), fault.getValue())
            .doesNotContain("\tat ");
        assertThat(console.type(LIST)).isEqualTo(before).contains("hinata,1.0.0,active");
      }
      assertThat(console.type("prices hinata/standard")).contains("28.00");
      assertThat(
              console
                  .type("lb -s hinata")
                  .lines()
                  .filter(line -> line.contains("com.example.hinata")))
          .hasSize(1);
    }
    product.run("tariff", "install", temp.resolve("typo.jar").toString()).expect(1);
  }

  @Test
  void aDroppedJarIsNoticedOnceItIsWholeAndAShippedSetStaysRemoved() throws Exception {
    try (OpenConsole console = new OpenConsole(product)) {
      console.type("tariff remove haluene");
      Files.write(
          dropFolder.resolve("new.jar"), Arrays.copyOf(Files.readAllBytes(ExampleJar.BUILT), 700));
      assertThat(console.type(LIST)).contains("new.jar,,refused").doesNotContain("hinata,");
      next().saveAs(dropFolder.resolve("new.jar"));
      assertThat(console.type(LIST)).contains("hinata,2.0.0,active").doesNotContain("new.jar");
      Files.copy(ExampleJar.BUILT, dropFolder.resolve("old.jar"));
      assertThat(console.type(LIST)).contains("hinata,2.0.0,active", "old.jar,,refused");
    }
    try (OpenConsole restarted = new OpenConsole(product)) {
      assertThat(restarted.type(LIST)).contains("hinata,2.0.0,active").doesNotContain("haluene");
      Matcher cure =
          Pattern.compile("haluene,.*,removed,.*tariff install ([^\"\\n]+)")
              .matcher(restarted.type(LIST + " --all"));
      assertThat(cure.find()).isTrue();
      restarted.type("tariff install", Path.of(cure.group(1)));
      assertThat(restarted.type(LIST)).containsPattern("haluene,[^,]+,active,shipped");

      // An office that can store no line in its audit trail changes no set.
      String before = restarted.type(LIST);
      MovedMark.set(product.data(), "jdbc:postgresql:elsewhere");
      assertThat(restarted.type("tariff remove haluene")).contains("cannot be changed");
      assertThat(restarted.type("tariff install", ExampleJar.BUILT)).contains("cannot be changed");
      assertThat(restarted.type(LIST)).isEqualTo(before);
    }
  }

  @Test
  void anInstalledJarThatNoLongerLoadsDoesNotGiveWayToTheShippedOne() throws IOException {
    Files.writeString(
        Files.createDirectories(dropFolder.resolve("installed")).resolve("fbit.jar"), "damaged");
    assertThat(product.run("tariff", "list", "--csv").expect(0))
        .contains("fbit,,failed")
        .doesNotContainPattern("fbit,[^,]+,active");
  }

  private static ExampleJar next() throws IOException {
    return ExampleJar.version("2.0.0");
  }

  private Path readings() throws IOException {
    return Files.writeString(
        temp.resolve("readings.csv"),
        """
        supply_point,from,to,kwh
        0300000000000000000001,2025-04-01,2025-04-30,250
        0300000000000000000001,2025-05-01,2025-05-31,250
        0300000000000000000001,2025-06-01,2025-06-30,250
        """);
  }
}
