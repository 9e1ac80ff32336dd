package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.BackupContents;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.demo.Demo;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One file carries a whole office between folders and databases. */
class BackupTest {
  private static final String AWKWARD = "𠮷\ttab\nline\r\\N \\ ' \" ; --";
  private static final String JAR = "tariffs/installed/example.jar";

  @TempDir static Path shared;
  private static Path backup;
  private static Map<String, List<String>> original;

  @TempDir Path folder;

  @BeforeAll
  static void backUpADemo() throws IOException {
    try (TestOffice office = new TestOffice(Location.embedded(shared.resolve("demo")))) {
      office.get(Demo.class).load(Town.caller());
      note(office, AWKWARD);
      Path jar = shared.resolve("demo").resolve(JAR);
      Files.createDirectories(jar.getParent());
      Files.writeString(jar, "a bundle");
      backup = shared.resolve("demo.zip");
      office.get(Backups.class).backUp(Town.caller(), backup);
      original = Tables.rows(office.office().location());
    }
    assertThat(original.get("invoice")).hasSizeGreaterThan(100);
  }

  @Test
  void everyRowAndBundleSurvivesTheWayToPostgresqlAndBack() {
    Path second = folder.resolve("second.zip");
    try (TestOffice office = new TestOffice(Backend.POSTGRESQL.at(folder.resolve("there")))) {
      office.get(Backups.class).restore(Town.caller(), backup);
      assertThat(Tables.rows(office.office().location())).isEqualTo(original);
      Town.assertVerified(office);
      office.get(Backups.class).backUp(Town.caller(), second);
    }
    Path back = folder.resolve("back");
    try (TestOffice office = new TestOffice(Location.embedded(back))) {
      office.get(Backups.class).restore(Town.caller(), second);
      assertThat(Tables.rows(office.office().location())).isEqualTo(original);
      Town.assertVerified(office);
      assertThat(office.get(AuditTrail.class).altered(Town.caller()).toList()).isEmpty();
      assertThat(
              Town.count(office.office().location(), "audit_entry WHERE action_name = 'restore'"))
          .isEqualTo(2);
    }
    assertThat(back.resolve(JAR)).hasContent("a bundle");
    assertThat(DemoMark.isOn(back)).isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void aRestoreIsWholeOrNothingAndNeverOverData(Backend backend) {
    try (TestOffice office = new TestOffice(backend.at(folder))) {
      Backups backups = office.get(Backups.class);
      Caller impatient =
          Town.caller()
              .watchedBy(
                  (task, done, total) -> {
                    if (done == total - 1) {
                      throw Refusal.of("中止", "Cancelled");
                    }
                  });
      assertThatThrownBy(() -> backups.restore(impatient, backup)).hasMessage("Cancelled");
      assertThat(Town.books(office.office().location())).isEmpty();
      assertThat(folder.resolve(JAR)).doesNotExist();

      note(office, "mine");
      assertThatThrownBy(() -> backups.restore(Town.caller(), backup))
          .hasMessageContaining("has data already");
      assertThat(Backend.query(office.office().location(), "SELECT content FROM setting"))
          .containsExactly("mine");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBackupIsOfOneMomentWhileOthersWork(Backend backend) {
    try (TestOffice office = new TestOffice(backend.at(folder))) {
      Town.take(office, "contracts", new Town(folder, 1).contracts());
      Progress paying =
          (task, done, total) -> {
            if (done > 0) {
              office.get(Payments.class).pay(Town.caller(), Town.id(1), Yen.of(done));
            }
          };
      BackupContents contents =
          office.office().storage().backUp(folder.resolve("busy.zip"), paying);
      assertThat(contents.rows())
          .containsEntry("contract", 1L)
          .containsEntry("ledger_entry", 0L)
          .containsEntry("ledger_head", 0L);
      assertThat(Town.count(office.office().location(), "ledger_entry"))
          .isEqualTo(contents.rows().size() - 1);
    }
  }

  @Test
  void anyChangedOrMissingByteIsNoticedAndNoFileIsOverwritten() throws IOException {
    byte[] good = Files.readAllBytes(backup);
    Path file = folder.resolve("bad.zip");
    Random random = new Random(8);
    try (TestOffice office = new TestOffice(Location.embedded(folder))) {
      Backups backups = office.get(Backups.class);
      for (int at :
          IntStream.concat(
                  IntStream.of(0, 10, good.length - 65, good.length - 1),
                  random.ints(20, 0, good.length))
              .toArray()) {
        byte[] bad = good.clone();
        bad[at] ^= (byte) (1 << random.nextInt(8));
        Files.write(file, bad);
        assertThatThrownBy(() -> backups.restore(Town.caller(), file))
            .hasMessageContaining("is damaged");
        Files.write(file, Arrays.copyOf(good, at));
        assertThatThrownBy(() -> backups.check(file)).hasMessageContaining("is damaged");
      }
      assertThatThrownBy(() -> backups.backUp(Town.caller(), backup))
          .hasMessageContaining("exists already");
      assertThat(backups.check(backup).summary().toString()).endsWith("is intact");
    }
  }

  @Test
  void aMoveCopiesEverythingAndLeavesTheEmbeddedCopyOnlyToBeRead() {
    String url = Backend.POSTGRESQL.at(folder).databaseUrl();
    try (TestOffice taken = new TestOffice(Backend.POSTGRESQL.at(folder.resolve("taken")));
        TestOffice office = new TestOffice(Location.embedded(folder))) {
      Backups backups = office.get(Backups.class);
      backups.restore(Town.caller(), backup);
      note(taken, "somebody else's");
      assertThatThrownBy(() -> backups.move(Town.caller(), taken.office().location().databaseUrl()))
          .hasMessageContaining("has data already");
      note(office, AWKWARD);

      backups.move(Town.caller(), url);
      assertThat(Tables.rows(new Location(folder, url))).isEqualTo(original);
      assertThatThrownBy(() -> note(office, "forgot --db"))
          .hasMessageContaining("has moved to PostgreSQL");
      Location second = Backend.POSTGRESQL.at(folder.resolve("second"));
      assertThatThrownBy(() -> backups.move(Town.caller(), second.databaseUrl()))
          .hasMessageContaining("moved to another database already");
      assertThat(Town.books(second)).isEmpty();
      assertThat(Tables.rows(office.office().location())).isEqualTo(original);
    }
  }

  @Test
  void aBackupOfAnOfficeWithoutContractsWarns() {
    try (TestOffice office = new TestOffice(Location.embedded(folder))) {
      Backups backups = office.get(Backups.class);
      assertThat(backups.backUp(Town.caller(), folder.resolve("empty.zip")).warnings())
          .singleElement()
          .asString()
          .contains("no contract", "--data");

      Town.take(office, "contracts", new Town(folder, 1).contracts());
      assertThat(backups.backUp(Town.caller(), folder.resolve("one.zip")).warnings()).isEmpty();
    }
  }

  private static void note(TestOffice office, String text) {
    office
        .office()
        .write(
            Town.caller(),
            Action.of("note", ""),
            tx -> {
              tx.settings().put("note", text);
              return tx;
            });
  }
}
