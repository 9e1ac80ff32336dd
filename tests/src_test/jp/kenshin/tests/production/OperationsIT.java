package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jp.kenshin.office.core.Location;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.Postgres;
import jp.kenshin.tests.support.Product;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process on a full disk, beside another, and with passwords. */
class OperationsIT {
  private static final int HOUSEHOLDS = 520;
  private static final String SECRET = "s3cret for the tests";

  @TempDir Path folder;

  @Test
  void aFullDiskStopsARunCleanlyAndTheNextFinishesIt() throws IOException {
    Location location = Location.embedded(folder.resolve("data"));
    try (TestOffice office = new TestOffice(location)) {
      new Town(folder, HOUSEHOLDS).moveIn(office);
    }
    // With no slack left in the file, the invoices cannot fit.
    Backend.execute(location, "SHUTDOWN COMPACT");
    long room = Files.size(location.folder().resolve("kenshin.mv.db")) + 100_000;

    Product.Run run = Product.run(limited(room, KillIT.kenshin(location, "bill", "2025-05")));
    run.expect(1);
    assertThat(run.err()).contains("the disk may be full").doesNotContain("Exception", "\tat ");
    try (TestOffice office = new TestOffice(location)) {
      Town.assertVerified(office);
      long kept = Town.count(location, "invoice");
      assertThat(run.err()).contains("\n" + kept + " invoices were issued");
      assertThat(Town.bill(office).issued()).isPositive().isEqualTo(HOUSEHOLDS - kept);
      Town.assertVerified(office);
      assertThat(Town.count(location, "ledger_entry")).isEqualTo(HOUSEHOLDS);
    }
  }

  @Test
  void aSecondProcessIsToldThatTheFolderIsInUse() {
    try (TestOffice first = new TestOffice(Location.embedded(folder))) {
      Town.assertVerified(first);
      Product.Run second = Product.on(folder).run("invoices");
      second.expect(1);
      assertThat(second.err()).contains("in use by another Kenshin process").hasLineCount(1);
    }
  }

  @Test
  void passwordsComeFromTheEnvironmentOrAFileAndAreNeverShownOrLogged() throws IOException {
    Postgres server = Postgres.server();
    server.execute("CREATE ROLE " + Postgres.GUARDED_USER + " LOGIN PASSWORD '" + SECRET + "'");
    server.execute("CREATE DATABASE guarded OWNER " + Postgres.GUARDED_USER);
    Location location =
        new Location(
            folder.resolve("data"),
            server.url("guarded").replace("user=kenshin", "user=" + Postgres.GUARDED_USER));
    Path file = Files.writeString(folder.resolve("password"), SECRET + "\n");
    Path pgpass =
        Files.writeString(
            folder.resolve("pgpass"),
            "127.0.0.1:*:*:" + Postgres.GUARDED_USER + ":" + SECRET + "\n");
    Path script =
        Files.writeString(
            folder.resolve("first"),
            "user add sato administrator --password-file password\nuser token sato\n");

    Product.Run wrong =
        run(location, Map.of("KENSHIN_DB_PASSWORD", "not the " + SECRET), "invoices");
    wrong.expect(1);
    assertThat(wrong.err())
        .contains("refused the user or password")
        .doesNotContain(SECRET)
        .hasLineCount(1);

    List<String> out =
        run(
                location,
                Map.of("KENSHIN_DB_PASSWORD_FILE", file.toString(), "KENSHIN_USER", "sato"),
                "run",
                script.toString())
            .expect(0)
            .lines()
            .toList();
    String token = out.get(out.size() - 1);
    assertThat(
            run(
                    location,
                    Map.of("PGPASSFILE", pgpass.toString(), "KENSHIN_PASSWORD", token),
                    "--user",
                    "sato",
                    "audit",
                    "--csv")
                .expect(0))
        .contains("," + Town.TODAY + ",sato,user add,sato,done,");
    assertThat(Files.readString(location.folder().resolve("logs/kenshin.log")))
        .contains("refused the user or password", "sato: user add")
        .doesNotContain(SECRET, token);
  }

  private static Product.Run run(
      Location location, Map<String, String> environment, String... words) {
    ProcessBuilder process = KillIT.kenshin(location, words);
    process.environment().putAll(environment);
    return Product.run(process);
  }

  /** A limit on the size of files fails a write as a full disk does, and needs no rights. */
  private static ProcessBuilder limited(long bytes, ProcessBuilder process) {
    process.command().addAll(0, List.of("prlimit", "--fsize=" + bytes));
    return process;
  }
}
