package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.Postgres;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which a database can fail has its own message, and loses nothing. */
class FaultsTest {
  /** The server's answer to a commit: the message's type and length, then its tag. */
  private static final String COMMITTED = "C\0\0\0\013COMMIT\0";

  @TempDir Path folder;

  @Test
  void aUrlThatHoldsAPasswordIsRefusedWithoutShowingIt() {
    for (String url :
        List.of(
            "jdbc:postgresql://127.0.0.1/k?user=k&password=hunter2",
            "jdbc:postgresql://127.0.0.1/k?SSLPASSWORD=hunter2",
            "jdbc:postgresql://k:hunter2@127.0.0.1/k",
            "jdbc:postgresql://k:hunter2?@127.0.0.1/k",
            "postgres://k:hunter2@127.0.0.1/k")) {
      assertThatThrownBy(() -> new Location(folder, url))
          .hasMessageContaining("KENSHIN_DB_PASSWORD")
          .hasMessageNotContaining("hunter2");
    }
    assertThatThrownBy(() -> new Location(folder, "jdbc:mysql://127.0.0.1/k"))
        .hasMessageContaining("jdbc:postgresql://HOST");
    assertThat(
            new Location(folder, "jdbc:postgresql://127.0.0.1:5432/k?user=k@server").databaseUrl())
        .endsWith("k@server");
  }

  @Test
  void aServerThatWillNotServeSaysWhy() {
    Postgres server = Postgres.server();
    server.execute(
        "CREATE DATABASE latin ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C' TEMPLATE template0");
    server.execute("CREATE ROLE powerless LOGIN");
    assertRefused(server.url("no_such_database"), "does not exist");
    assertRefused(server.url("latin"), "create it as UTF8");
    assertRefused(
        server.url("postgres").replace("user=kenshin", "user=nobody_here"),
        "refused the user or password");
    assertRefused(
        server.url("postgres").replace("user=kenshin", "user=powerless"),
        "as the owner of the database");
    assertRefused("jdbc:postgresql://127.0.0.1:port/k", "jdbc:postgresql://HOST");
  }

  @Test
  void processesThatStartTogetherMakeTheTablesOnceAndShareASeries() throws Exception {
    Location location = new Location(folder, Postgres.server().newDatabase());
    CyclicBarrier together = new CyclicBarrier(4);
    Callable<Long> start =
        () -> {
          try (TestOffice office = new TestOffice(location)) {
            together.await();
            return office
                .office()
                .write(Town.caller(), Action.of("count", ""), tx -> tx.nextNumber("series"));
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Long> numbers = new ArrayList<>();
    for (Future<Long> number : threads.invokeAll(Collections.nCopies(4, start))) {
      numbers.add(number.get());
    }
    threads.shutdown();
    assertThat(numbers).containsExactlyInAnyOrder(1L, 2L, 3L, 4L);
  }

  @Test
  void aPaymentCountsOnceWhereverTheConnectionBreaks() throws IOException {
    Location direct = Backend.POSTGRESQL.at(folder);
    try (Wire wire = new Wire();
        TestOffice office = new TestOffice(wire.to(direct))) {
      Town.take(office, "contracts", new Town(folder, 1).contracts());

      wire.cutAt("INSERT INTO ledger_head", false);
      assertThatThrownBy(() -> pay(office))
          .hasMessageContaining("was lost")
          .hasMessageContaining("not stored");
      assertThat(Town.count(direct, "ledger_entry")).isZero();

      // A new connection spells out its first commit, so this one never reaches the server.
      wire.cutAt("COMMIT\0", false);
      office.office().close();
      assertThatThrownBy(() -> pay(office)).hasMessageContaining("not stored");
      assertThat(Town.count(direct, "ledger_entry")).isZero();

      wire.cutAt(COMMITTED, false);
      pay(office);
      assertThat(wire.wasCut()).isTrue();
      assertThat(Town.count(direct, "ledger_entry")).isEqualTo(1);
      Town.assertVerified(office);

      wire.cutAt("SELECT user_name", false);
      office.office().close();
      assertThatThrownBy(() -> Town.assertVerified(office)).hasMessageContaining("was lost");

      wire.cutAt(COMMITTED, true);
      assertThatThrownBy(() -> pay(office)).hasMessageContaining("is not known");
      assertThatThrownBy(() -> pay(office)).hasMessageContaining("cannot be reached");
    }
  }

  @Test
  void aLockThatIsHeldTooLongOrAFullServerStoresNothingAndAnIdleConnectionIsReplaced()
      throws SQLException {
    Location direct = Backend.POSTGRESQL.at(folder);
    try (TestOffice office =
        new TestOffice(
            new Location(
                folder,
                direct.databaseUrl() + "&ApplicationName=hasty&options=-c%20lock_timeout=2000"))) {
      Town.take(office, "contracts", new Town(folder, 1).contracts());
      try (Connection other = Backend.connect(direct);
          Statement statement = other.createStatement()) {
        other.setAutoCommit(false);
        statement.execute("LOCK TABLE ledger_entry");
        assertThatThrownBy(() -> pay(office)).hasMessageContaining("locked for too long");
        other.rollback();
      }
      Backend.execute(
          direct,
          """
          CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
          CREATE TRIGGER no_room BEFORE INSERT ON audit_entry EXECUTE FUNCTION no_room()""");
      assertThatThrownBy(() -> pay(office)).hasMessageContaining("full disk");
      Backend.execute(direct, "DROP TRIGGER no_room ON audit_entry");

      assertThat(
              Backend.query(
                  direct,
                  "SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE application_name = 'hasty'"))
          .contains("true");
      pay(office);
      assertThat(Town.count(direct, "ledger_entry")).isEqualTo(1);
    }
  }

  @Test
  void aDamagedOrMissingFileIsNeverTakenForANewOffice() throws IOException {
    try (TestOffice office = new TestOffice(Location.embedded(folder))) {
      Town.take(office, "contracts", new Town(folder, 1).contracts());
    }
    Path file = folder.resolve("kenshin.mv.db");
    byte[] good = Files.readAllBytes(file);
    byte[] noise = new byte[good.length];
    new Random(8).nextBytes(noise);
    for (byte[] bad :
        List.of(noise, Arrays.copyOf(good, 100), Arrays.copyOf(good, 8192), new byte[0])) {
      Files.write(file, bad);
      assertRefused(null, "damaged or missing");
    }
    Files.delete(file);
    assertRefused(null, "damaged or missing");
    assertThat(file).doesNotExist();
  }

  private void assertRefused(String url, String words) {
    try (TestOffice office = new TestOffice(new Location(folder, url))) {
      assertThatThrownBy(() -> office.office().signIn(null))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining(words);
    }
  }

  private static void pay(TestOffice office) {
    office.get(Payments.class).pay(Town.caller(), Town.id(1), Yen.of(100));
  }
}
