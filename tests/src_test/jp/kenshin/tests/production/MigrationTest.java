package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.core.Location;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What happens to an office when the data format changes. */
class MigrationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aMigrationBacksUpFirstAndEitherReleaseCanRestoreThat(Backend backend) throws IOException {
    Location location = billed(backend);
    Map<String, List<String>> before = Tables.rows(location);
    for (int start = 0; start < 2; start++) {
      try (TestOffice office = NextRelease.open(location)) {
        Town.assertVerified(office);
      }
    }
    assertThat(Town.count(location, "invoice WHERE copies = 1")).isEqualTo(3);

    Path backup;
    try (Stream<Path> backups = Files.list(location.folder().resolve("backups"))) {
      List<Path> all = backups.toList();
      assertThat(all).hasSize(1);
      backup = all.get(0);
    }
    try (TestOffice old = new TestOffice(backend.at(folder.resolve("old")));
        TestOffice next = NextRelease.open(backend.at(folder.resolve("next")))) {
      old.get(Backups.class).restore(Town.caller(), backup);
      assertThat(Tables.rows(old.office().location())).isEqualTo(before);
      next.get(Backups.class).restore(Town.caller(), backup);
      assertThat(Tables.rows(next.office().location())).isEqualTo(Tables.rows(location));

      next.get(Backups.class).backUp(Town.caller(), folder.resolve("next.zip"));
      assertThatThrownBy(
              () -> old.get(Backups.class).restore(Town.caller(), folder.resolve("next.zip")))
          .hasMessageContaining("newer Kenshin");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStepThatFailsHalfwayLeavesTheOldFormatWhole(Backend backend) {
    Location location = billed(backend);
    Map<String, List<String>> before = Tables.rows(location);
    assertThatThrownBy(
            () -> NextRelease.store(NextRelease.STEP + "DROP TABLE no_such_table;").open(location))
        .hasMessageContaining("database error 42");
    assertThat(Tables.rows(location)).isEqualTo(before);
  }

  @Test
  void aNewerFormatIsRefusedWithEveryFileUntouched() throws IOException {
    Location location = billed(Backend.H2);
    NextRelease.store(NextRelease.STEP).open(location).close();
    assertRefusedUntouched(location);
    // As when somebody copies the database file alone.
    Files.delete(location.folder().resolve("kenshin.format"));
    assertRefusedUntouched(location);
  }

  @Test
  void aMachineThatWasNotUpgradedCanStoreNothingMore() {
    Location location = billed(Backend.POSTGRESQL);
    try (TestOffice running = new TestOffice(location);
        TestOffice starting = new TestOffice(location)) {
      Town.assertVerified(running);
      NextRelease.store(NextRelease.STEP).open(location).close();
      assertThatThrownBy(() -> Town.take(running, "balances", new Town(folder, 3).balances()))
          .hasMessageContaining("newer Kenshin");
      assertThatThrownBy(() -> Town.assertVerified(starting)).hasMessageContaining("newer Kenshin");
      assertThat(Town.count(location, "ledger_entry")).isEqualTo(3);
    }
  }

  private static void assertRefusedUntouched(Location location) throws IOException {
    Map<Path, String> before = Tables.files(location.folder());
    try (TestOffice old = new TestOffice(location)) {
      assertThatThrownBy(() -> Town.bill(old)).hasMessageContaining("newer Kenshin");
    }
    assertThat(Tables.files(location.folder())).isEqualTo(before);
  }

  private Location billed(Backend backend) {
    Location location = backend.at(folder.resolve("data"));
    try (TestOffice office = new TestOffice(location)) {
      new Town(folder, 3).moveIn(office);
      assertThat(Town.bill(office).issued()).isEqualTo(3);
    }
    return location;
  }
}
