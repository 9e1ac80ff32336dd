package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.store.internal.database.Migration;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Data that earlier releases wrote must still open whole. When this fails, the cure is a migration,
 * not a new fixture.
 */
class FixtureTest {
  @TempDir Path folder;

  static IntStream formats() {
    return IntStream.rangeClosed(1, Migration.latest());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void anOldDataFolderOpensWhole(int format) throws IOException {
    Fixture fixture = Fixture.unpack(format, folder);

    try (TestOffice office = new TestOffice(fixture.location())) {
      assertWhole(office, fixture);
    }
  }

  @Test
  void soDoesAnOldSharedDatabase() throws IOException {
    Fixture fixture = Fixture.unpack(1, folder);

    try (TestOffice office =
        new TestOffice(fixture.copyTo(Backend.POSTGRESQL.at(folder.resolve("shared"))))) {
      assertWhole(office, fixture);
    }
  }

  @Test
  void anOldBackupRestoresWhole() throws IOException {
    Fixture fixture = Fixture.unpack(1, folder);

    try (TestOffice office = new TestOffice(Backend.chosen().at(folder.resolve("restored")))) {
      office.get(Backups.class).restore(Town.caller(), fixture.backup());
      assertWhole(office, fixture);
    }
  }

  private void assertWhole(TestOffice office, Fixture fixture) throws IOException {
    Caller keeper = Caller.of(office.office().signIn(Fixture.KEEPER), LocalDate.of(2025, 6, 15));
    Location location = office.office().location();
    try (TestOffice fresh = new TestOffice(Location.embedded(folder.resolve("fresh")))) {
      fresh.office().storage();
      assertThat(Tables.columns(location))
          .as("the columns of a new office")
          .isEqualTo(Tables.columns(fresh.office().location()));
    }
    assertThat(office.get(Verifier.class).verify(keeper).faults()).isEmpty();
    assertThat(office.get(AuditTrail.class).altered(keeper).toList()).isEmpty();

    Invoices invoices = office.get(Invoices.class);
    List<Invoice> current = invoices.current(keeper, null).toList();
    assertThat(current)
        .extracting(invoice -> invoice.number() + " " + invoice.total().value())
        .isNotEmpty()
        .isEqualTo(fixture.reported("invoices.csv", 0, 6));
    assertThat(current)
        .allSatisfy(invoice -> assertThat(invoices.explain(keeper, invoice.number())).isNotNull());
    assertThat(Backend.query(location, "SELECT CONCAT(contract_id, ' ', amount) FROM ledger_entry"))
        .containsExactlyInAnyOrderElementsOf(fixture.reported("ledger.csv", 1, 3));
    // The fixture's script adds a taxed charge to one of these, and nothing to the other.
    assertThat(Backend.query(location, "SELECT contract_id FROM taxed_mark"))
        .contains("DEMO-smilepower-02")
        .doesNotContain("DEMO-haluene-01");

    // Rating again reads every contract, reading, half-hour and price.
    assertThat(
            office
                .get(Corrections.class)
                .rebill(keeper.previewing(), null, Correction.REISSUE)
                .differences())
        .isEmpty();
  }
}
