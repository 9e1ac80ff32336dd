package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.BillingStep;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.billing.SharedRuns;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several workers bill one month on PostgreSQL. */
class SharedBillingTest {
  /** Three chunks. */
  private static final int HOUSEHOLDS = 510;

  @TempDir static Path shared;
  private static List<String> billedAlone;

  @TempDir Path folder;
  private Location location;

  @BeforeAll
  static void billAloneOnH2() {
    try (TestOffice office = new TestOffice(Location.embedded(shared))) {
      new Town(shared, HOUSEHOLDS).moveIn(office);
      office.get(Backups.class).backUp(Town.caller(), shared.resolve("unbilled.zip"));
      assertThat(Town.bill(office).issued()).isEqualTo(HOUSEHOLDS);
      billedAlone = Town.books(office.office().location());
    }
  }

  @BeforeEach
  void restore() {
    location = Backend.POSTGRESQL.at(folder);
    try (TestOffice office = new TestOffice(location)) {
      office.get(Backups.class).restore(Town.caller(), shared.resolve("unbilled.zip"));
    }
  }

  @Test
  void aWorkerSkipsTheChunksThatAnotherHoldsAndTheInvoicesAreASingleProcesss()
      throws InterruptedException {
    CountDownLatch holding = new CountDownLatch(1);
    CompletableFuture<Boolean> skipped = new CompletableFuture<>();
    try (TestOffice first = new TestOffice(location);
        TestOffice second = new TestOffice(location)) {
      // The first worker stays inside its first chunk until the second has billed another.
      AtomicBoolean isFirstChunk = new AtomicBoolean(true);
      Billing slow =
          billing(
              first,
              issued -> {
                if (!isFirstChunk.getAndSet(false)) {
                  throw Refusal.of("故障", "Out of order");
                }
                holding.countDown();
                skipped.join();
              });
      CompletableFuture<Void> running =
          CompletableFuture.runAsync(() -> slow.bill(Town.caller(), Town.MAY));
      assertThat(holding.await(5, TimeUnit.MINUTES)).isTrue();
      long helped;
      try {
        helped =
            billing(second, issued -> skipped.complete(true))
                .bill(Town.caller(), Town.MAY)
                .issued();
      } finally {
        skipped.complete(false);
      }
      running.exceptionally(outOfOrder -> null).join();
      assertThat(helped).isBetween(1L, HOUSEHOLDS - 1L);
      assertThat(Town.books(location)).isEqualTo(billedAlone);
      Town.assertVerified(second);
    }
  }

  @Test
  void aRunWhoseConnectionDropsIsFinishedOnlyOnItsOwnTariffVersions() {
    try (TestOffice first =
            new TestOffice(
                new Location(folder, location.databaseUrl() + "&ApplicationName=dropped"));
        TestOffice other = new TestOffice(location)) {
      Billing dropping =
          billing(
              first,
              issued -> {
                if (issued.size() < 250) {
                  Backend.query(
                      location,
                      "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE application_name = 'dropped'");
                }
              });
      assertThatThrownBy(() -> dropping.bill(Town.caller(), Town.MAY))
          .hasMessageContaining("was lost")
          .satisfies(
              stopped ->
                  assertThat(stopped)
                      .hasMessageContaining(
                          "\n" + Town.count(location, "invoice") + " invoices were issued"));
      long before = Town.count(location, "invoice");

      InstalledSet set = other.office().read(Town.caller(), tx -> tx.sets().require("fbit"));
      other.catalogue().install(set.tariff(), "1.0.1");
      assertThatThrownBy(() -> Town.bill(other))
          .hasMessageContainingAll(
              "other tariff versions", "fbit 1.0.0", "fbit 1.0.1", "bill reset 2025-05");
      assertThat(Town.count(location, "invoice")).isEqualTo(before);

      assertThat(Town.bill(first).issued()).isEqualTo(HOUSEHOLDS - before);
      assertThat(Town.books(location)).isEqualTo(billedAlone);
      assertThat(Town.bill(other).billedBefore()).isEqualTo(HOUSEHOLDS);
    }
  }

  @Test
  void aResetRunOrANewBusinessDateStartsAfresh() {
    try (TestOffice office = new TestOffice(location)) {
      Billing failing =
          billing(
              office,
              issued -> {
                throw Refusal.of("故障", "Out of order");
              });
      assertThatThrownBy(() -> failing.bill(Town.caller(), Town.MAY))
          .hasMessageContaining("Out of order");
      office.catalogue().remove("fbit");
      assertThatThrownBy(() -> Town.bill(office)).hasMessageContaining("other tariff versions");
      office.get(SharedRuns.class).reset(Town.caller(), Town.MAY);
      assertThatThrownBy(() -> failing.bill(Town.caller().on(LocalDate.of(2025, 5, 6)), Town.MAY))
          .hasMessageContaining("Out of order");
      Town.bill(office);
      assertThat(Town.books(location)).isEqualTo(billedAlone);
    }
  }

  @Test
  void aMachineThatMissedAnUpgradeNeitherBillsNorRebillsUntilSomebodyGoesBackOnPurpose() {
    try (TestOffice upgraded = new TestOffice(location);
        TestOffice stale = new TestOffice(location)) {
      InstalledSet set = stale.office().read(Town.caller(), tx -> tx.sets().require("fbit"));
      // 10 is after 9, though not as text.
      upgraded.catalogue().install(set.tariff(), "1.10.0");
      stale.catalogue().install(set.tariff(), "1.9.0");
      upgraded.get(Billing.class).bill(Town.caller(), Town.MAY.minusMonths(1));

      assertThatThrownBy(() -> Town.bill(stale))
          .hasMessageContainingAll("fbit 1.9.0", "newer version 1.10.0", "bill reset");
      assertThatThrownBy(
              () -> stale.get(Corrections.class).rebill(Town.caller(), null, Correction.REISSUE))
          .hasMessageContaining("newer version 1.10.0");
      assertThat(Town.count(location, "invoice")).isZero();

      stale.get(SharedRuns.class).reset(Town.caller(), Town.MAY);
      assertThat(Town.bill(stale).issued()).isEqualTo(HOUSEHOLDS);
    }
  }

  /** A worker that does something inside each chunk's transaction. */
  private static Billing billing(TestOffice office, Consumer<List<Invoice>> inChunk) {
    BillingStep step = (tx, caller, issued) -> inChunk.accept(issued);
    return new Billing(office.office(), List.of(step));
  }
}
