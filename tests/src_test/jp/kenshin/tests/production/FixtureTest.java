package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.Components;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Data folders that earlier releases wrote must still open whole. When this fails, the cure is a
 * migration, not a new fixture.
 */
class FixtureTest {
  @TempDir Path folder;

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.list(Components.root().resolve("tests/resources"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("format-\\d+\\.zip"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void anOldDataFolderOpensWhole(Path fixture) throws IOException {
    unpack(fixture);
    Location old = Location.embedded(folder.resolve("data"));
    try (TestOffice office = new TestOffice(old);
        TestOffice fresh = new TestOffice(Location.embedded(folder.resolve("fresh")))) {
      Caller keeper =
          Caller.of(
              office.office().signIn(new Credentials("keeper", "fixture password")),
              LocalDate.of(2025, 6, 15));
      fresh.office().storage();
      assertThat(Tables.columns(old))
          .as("the columns of a new office")
          .isEqualTo(Tables.columns(fresh.office().location()));

      assertThat(office.get(Verifier.class).verify(keeper).faults()).isEmpty();
      assertThat(office.get(AuditTrail.class).altered(keeper).toList()).isEmpty();
      Invoices invoices = office.get(Invoices.class);
      List<Invoice> current = invoices.current(keeper, null).toList();
      assertThat(current)
          .extracting(invoice -> invoice.number() + " " + invoice.total().value())
          .isNotEmpty()
          .isEqualTo(reported("invoices.csv", 0, 6));
      assertThat(current)
          .allSatisfy(
              invoice -> assertThat(invoices.explain(keeper, invoice.number())).isNotNull());
      assertThat(Backend.query(old, "SELECT CONCAT(contract_id, ' ', amount) FROM ledger_entry"))
          .containsExactlyInAnyOrderElementsOf(reported("ledger.csv", 1, 3));
      // Rating again reads every contract, reading, half-hour and price.
      assertThat(
              office
                  .get(Corrections.class)
                  .rebill(keeper.previewing(), null, Correction.REISSUE)
                  .differences())
          .isEmpty();
    }
  }

  /** Two columns of what the release that made the folder printed. */
  private List<String> reported(String file, int first, int second) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(cells -> cells[first] + " " + cells[second])
        .toList();
  }

  private void unpack(Path fixture) throws IOException {
    try (ZipFile zip = new ZipFile(fixture.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }
}
