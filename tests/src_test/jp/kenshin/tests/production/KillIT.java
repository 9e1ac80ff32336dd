package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.core.Location;
import jp.kenshin.store.internal.database.Migration;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.Product;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills the real process at seeded moments of a job, then finishes the job, and finds the books of
 * a run that was left alone. The properties {@code kenshin.kills} and {@code kenshin.seed} ask for
 * more moments or others, and {@code kenshin.test.db} for PostgreSQL.
 */
class KillIT {
  /** Two chunks. */
  private static final long HOUSEHOLDS = 270;

  private static final int KILLS = Integer.getInteger("kenshin.kills", 2);
  private static final long SEED = Long.getLong("kenshin.seed", 8);

  /** Twice the time after which H2 writes what is not yet committed. */
  private static final long H2_WRITES_BEHIND_MILLIS = 1000;

  @TempDir static Path shared;
  private static Town town;

  @TempDir Path folder;

  @BeforeAll
  static void backUpEachStage() {
    town = new Town(shared, (int) HOUSEHOLDS);
    try (TestOffice office = new TestOffice(Location.embedded(shared.resolve("data")))) {
      town.moveIn(office);
      office.get(Backups.class).backUp(Town.caller(), shared.resolve("unbilled.zip"));
      Town.bill(office);
      Town.take(office, "readings", town.readings(7));
      office.get(Backups.class).backUp(Town.caller(), shared.resolve("corrected.zip"));
    }
  }

  @Test
  void importing() throws Exception {
    String file = town.usage().toString();
    survives(
        "unbilled",
        at -> kenshin(at, "import", "usage", file),
        killed -> assertThat(Town.count(killed, "usage_block")).isIn(0L, HOUSEHOLDS),
        finished -> assertThat(Town.count(finished, "usage_block")).isEqualTo(HOUSEHOLDS));
  }

  @Test
  void billing() throws Exception {
    survives(
        "unbilled",
        at -> kenshin(at, "bill", "2025-05"),
        killed ->
            assertThat(Town.count(killed, "invoice")).isEqualTo(Town.count(killed, "ledger_entry")),
        finished -> assertThat(Town.count(finished, "invoice")).isEqualTo(HOUSEHOLDS));
  }

  @Test
  void importingABankFile() throws Exception {
    String file = town.transfers().toString();
    String payments = "ledger_entry WHERE kind = 'payment'";
    long paid = HOUSEHOLDS * Town.PAID + HOUSEHOLDS * (HOUSEHOLDS + 1) / 2;
    survives(
        "corrected",
        at -> kenshin(at, "import", "bank", file),
        killed -> assertThat(Town.count(killed, payments)).isIn(0L, HOUSEHOLDS),
        finished ->
            assertThat(Backend.query(finished, "SELECT COUNT(*), -SUM(amount) FROM " + payments))
                .containsExactly(HOUSEHOLDS + "|" + paid));
  }

  @Test
  void rebilling() throws Exception {
    survives(
        "corrected",
        at -> kenshin(at, "rebill", "2025-05"),
        killed -> assertThat(Town.count(killed, "invoice")).isBetween(HOUSEHOLDS, 2 * HOUSEHOLDS),
        finished -> assertThat(Town.count(finished, "invoice")).isEqualTo(2 * HOUSEHOLDS));
  }

  @Test
  void migrating() throws Exception {
    Fixture old = Fixture.unpack(1, folder.resolve("fixture"));
    Location undisturbed = old.copyTo(Backend.chosen().at(folder.resolve("undisturbed")));
    List<String> books = Town.books(undisturbed);
    Set<Killer.Moment> moments = momentsOf(verifying(undisturbed));

    for (Killer.Moment moment : moments) {
      Location location =
          old.copyTo(Backend.chosen().at(folder.resolve(moment.place() + "-" + moment.nth())));
      kill(verifying(location), location, moment);

      Product.run(verifying(location)).expect(0);

      assertThat(Town.books(location)).as("the books after a kill at %s", moment).isEqualTo(books);
      assertThat(Tables.rows(location)).isEqualTo(Tables.rows(undisturbed));
      assertThat(Town.count(location, "schema_version")).isEqualTo(Migration.latest());
      assertThat(location.folder().resolve("backups"))
          .isDirectoryContaining("glob:**/before-format-*.zip");
    }
  }

  @Test
  void aWaitingWorkerTakesOverADeadOnesChunk() throws Exception {
    Location location = restored(Backend.POSTGRESQL, "unbilled", "workers");
    CompletableFuture<Product.Run> survivor;
    try (Killer doomed = new Killer(kenshin(location, "bill", "2025-05"))) {
      // The first commit starts the run; the second would have been a chunk's.
      doomed.runTo(new Killer.Moment(Killer.Place.POSTGRESQL_COMMIT, 2));
      Location elsewhere =
          new Location(
              folder.resolve("other machine"),
              location.databaseUrl() + "&ApplicationName=survivor");
      survivor =
          CompletableFuture.supplyAsync(() -> Product.run(kenshin(elsewhere, "bill", "2025-05")));
      while (Town.count(
              location,
              "pg_stat_activity WHERE application_name = 'survivor' AND wait_event_type = 'Lock' AND query LIKE '%FOR UPDATE'")
          == 0) {
        assertThat(survivor).as("the survivor waits for the chunk").isNotDone();
        Thread.sleep(200);
      }
      doomed.kill();
    }
    survivor.join().expect(0);
    assertThat(Town.count(location, "invoice")).isEqualTo(HOUSEHOLDS);
    try (TestOffice office = new TestOffice(location)) {
      Town.assertVerified(office);
    }
  }

  private void survives(
      String stage,
      Function<Location, ProcessBuilder> job,
      Consumer<Location> whenKilled,
      Consumer<Location> whenFinished)
      throws Exception {
    Location undisturbed = restored(Backend.chosen(), stage, "undisturbed");
    Set<Killer.Moment> moments = momentsOf(job.apply(undisturbed));
    List<String> expected = Town.books(undisturbed);
    for (Killer.Moment moment : moments) {
      Location location = restored(Backend.chosen(), stage, moment.place() + "-" + moment.nth());
      kill(job.apply(location), location, moment);
      try (TestOffice office = new TestOffice(location)) {
        Town.assertVerified(office);
        whenKilled.accept(location);
      }
      Product.run(job.apply(location)).expect(0);
      try (TestOffice office = new TestOffice(location)) {
        Town.assertVerified(office);
        whenFinished.accept(location);
        assertThat(Town.books(location))
            .as("the books after a kill at %s", moment)
            .isEqualTo(expected);
      }
    }
  }

  private static void kill(ProcessBuilder job, Location location, Killer.Moment moment)
      throws Exception {
    try (Killer killer = new Killer(job)) {
      killer.runTo(moment);
      if (moment.place() == Killer.Place.STATEMENT && location.databaseUrl() == null) {
        Thread.sleep(H2_WRITES_BEHIND_MILLIS);
      }
      killer.kill();
    }
  }

  /**
   * Runs a job to its end, and draws moments from it. Commits are few among the statements, so
   * every second moment is drawn from them alone.
   */
  private static Set<Killer.Moment> momentsOf(ProcessBuilder job) throws Exception {
    Map<Killer.Place, Integer> visits;
    try (Killer watcher = new Killer(job)) {
      visits = watcher.runToEnd();
    }
    Random random = new Random(SEED + visits.get(Killer.Place.STATEMENT));
    List<Killer.Place> decisive =
        visits.keySet().stream().filter(place -> place != Killer.Place.STATEMENT).toList();
    Set<Killer.Moment> moments = new LinkedHashSet<>();
    for (int kill = 0; kill < KILLS; kill++) {
      Killer.Place place =
          kill % 2 == 0 ? Killer.Place.STATEMENT : decisive.get(random.nextInt(decisive.size()));
      moments.add(new Killer.Moment(place, 1 + random.nextInt(visits.get(place))));
    }
    return moments;
  }

  private Location restored(Backend backend, String stage, String name) {
    Location location = backend.at(folder.resolve(name));
    try (TestOffice office = new TestOffice(location)) {
      office.get(Backups.class).restore(Town.caller(), shared.resolve(stage + ".zip"));
    }
    return location;
  }

  static ProcessBuilder kenshin(Location location, String... words) {
    ProcessBuilder process = Product.on(location.folder()).process(words);
    process.command().addAll(List.of("--today", Town.TODAY));
    if (location.databaseUrl() != null) {
      process.command().addAll(List.of("--db", location.databaseUrl()));
    }
    return process;
  }

  /** Any command migrates first. */
  private static ProcessBuilder verifying(Location location) {
    ProcessBuilder process = kenshin(location, "verify");
    process.environment().put("KENSHIN_USER", Fixture.KEEPER.user());
    process.environment().put("KENSHIN_PASSWORD", Fixture.KEEPER.password());
    return process;
  }
}
