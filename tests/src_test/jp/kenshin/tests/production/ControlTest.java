package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.backup.Backups;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.AuditEntry;
import jp.kenshin.office.control.AuditQuery;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.control.AwaitingApproval;
import jp.kenshin.office.control.Request;
import jp.kenshin.office.control.User;
import jp.kenshin.office.control.UserStore;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Roles, second-person approval and the audit trail, on both databases. */
class ControlTest {
  private static final String CONTRACT = Town.id(1);

  @TempDir Path folder;
  private TestOffice office;

  /** One contract that owes 1,001 yen, and a user named after each role. */
  private void open(Backend backend) {
    office = new TestOffice(backend.at(folder));
    Town town = new Town(folder, 1);
    Town.take(office, "contracts", town.contracts());
    Town.take(office, "balances", town.balances());
    office
        .office()
        .write(
            Town.caller(),
            Action.of("staff", ""),
            tx -> {
              // Hashing a password takes long on purpose; SignInTest covers it.
              Stream.of(Role.values())
                  .forEach(
                      role ->
                          tx.store(UserStore.class)
                              .save(new User(role.code(), role, true, "", "", 0, Instant.EPOCH)));
              return tx;
            });
  }

  @AfterEach
  void close() {
    office.close();
  }

  @ParameterizedTest
  @EnumSource
  void eachRoleCanDoItsPartAndNoMore(Backend backend) {
    open(backend);
    Users users = office.get(Users.class);
    assertThatThrownBy(() -> pay("viewer")).hasMessageContaining("needs the role clerk");
    assertThatThrownBy(
            () -> office.get(Payments.class).pay(as("viewer").previewing(), CONTRACT, Yen.of(1)))
        .hasMessageContaining("needs the role clerk");
    assertThatThrownBy(() -> office.office().read(as("stranger"), tx -> tx))
        .hasMessageContaining("sign in");
    assertThatThrownBy(
            () -> office.get(AuditTrail.class).search(as("clerk"), AuditQuery.matching("")))
        .hasMessageContaining("needs the role approver");
    assertThatThrownBy(() -> users.setRole(as("approver"), "approver", Role.ADMINISTRATOR))
        .hasMessageContaining("needs the role administrator");
    assertThatThrownBy(() -> users.newToken(as("clerk"), "administrator"))
        .hasMessageContaining("needs the role administrator");
    assertThatThrownBy(() -> office.get(Backups.class).backUp(as("approver"), folder))
        .hasMessageContaining("needs the role administrator");
    assertThat(users.roleOf(as("viewer"))).isEqualTo(Role.VIEWER);
    pay("clerk");
    assertThat(balance()).isEqualTo(1001 - 100);

    users.setEnabled(as("administrator"), "clerk", false);
    assertThatThrownBy(() -> pay("clerk")).hasMessageContaining("not an enabled user");
    assertThatThrownBy(() -> users.setRole(as("administrator"), "administrator", Role.CLERK))
        .hasMessageContaining("needs an enabled administrator");
    assertThat(trail("pay"))
        .extracting(entry -> entry.user() + " " + entry.result().code())
        .containsExactly("clerk denied", "clerk done", "viewer denied");
  }

  @ParameterizedTest
  @EnumSource
  void anApprovalIsForOnePersonsFiguresOnce(Backend backend) {
    open(backend);
    Approvals approvals = office.get(Approvals.class);
    writeOff("clerk", 1);
    approvals.turnOn(as("administrator"));
    office.get(Charges.class).writeOff(as("clerk").previewing(), CONTRACT, Yen.of(300), "gone");
    assertThat(approvals.open(as("viewer")).toList()).isEmpty();

    assertThatThrownBy(() -> writeOff("clerk", 300))
        .isInstanceOf(AwaitingApproval.class)
        .hasMessageContaining("request 1");
    assertThatThrownBy(() -> writeOff("clerk", 300)).hasMessageContaining("request 1");
    assertThatThrownBy(() -> approvals.grant(as("clerk"), 1))
        .hasMessageContaining("needs the role approver");
    approvals.grant(as("approver"), 1);
    assertThatThrownBy(() -> writeOff("clerk", 301)).hasMessageContaining("request 2");
    assertThatThrownBy(() -> writeOff("approver", 300)).hasMessageContaining("request 3");
    assertThatThrownBy(() -> approvals.grant(as("approver"), 3)).hasMessageContaining("their own");
    assertThat(balance()).isEqualTo(1000);

    writeOff("clerk", 300);
    assertThatThrownBy(() -> writeOff("clerk", 300)).hasMessageContaining("request 4");
    approvals.reject(as("approver"), 4, "once is enough");
    assertThatThrownBy(() -> approvals.grant(as("administrator"), 4))
        .hasMessageContaining("rejected already");
    assertThat(balance()).isEqualTo(700);
    assertThat(trail("write-off"))
        .filteredOn(entry -> entry.result() == AuditEntry.Result.DONE)
        .extracting(AuditEntry::approver)
        .containsExactly("approver", "");
  }

  @ParameterizedTest
  @EnumSource
  void anApprovalOutlivesAFailureButNotAWeekAndNobodyEndsTheRuleAlone(Backend backend) {
    open(backend);
    Approvals approvals = office.get(Approvals.class);
    approvals.turnOn(as("administrator"));
    Action refund = Action.of("refund", CONTRACT).needingApproval();
    assertThatThrownBy(() -> office.office().authorize(as("clerk"), refund))
        .isInstanceOf(AwaitingApproval.class);
    approvals.grant(as("approver"), 1);
    assertThatThrownBy(
            () ->
                office
                    .office()
                    .write(
                        as("clerk"),
                        refund,
                        tx -> {
                          throw new IllegalStateException("halfway");
                        }))
        .hasMessage("halfway");
    assertThat(approvals.open(as("clerk")).toList())
        .extracting(Request::state)
        .containsExactly(Request.State.APPROVED);
    Backend.execute(
        office.office().location(),
        "UPDATE approval_request SET changed_at = changed_at - " + TimeUnit.DAYS.toMillis(8));
    assertThatThrownBy(() -> office.office().authorize(as("clerk"), refund))
        .hasMessageContaining("request 2");

    assertThatThrownBy(
            () -> office.get(Users.class).setEnabled(as("administrator"), "approver", false))
        .hasMessageContaining("two enabled users");
    assertThatThrownBy(() -> approvals.turnOff(as("administrator")))
        .hasMessageContaining("request 3");
    approvals.grant(as("approver"), 3);
    approvals.turnOff(as("administrator"));
    assertThat(approvals.isOn(as("viewer"))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void theTrailKeepsBothTimesCanBeSearchedAndShowsAnEdit(Backend backend) {
    open(backend);
    Location location = office.office().location();
    AuditTrail trail = office.get(AuditTrail.class);
    Instant before = Instant.now().truncatedTo(ChronoUnit.MICROS);
    pay("clerk");
    AuditEntry entry =
        trail
            .search(
                as("approver"), AuditQuery.matching("CLERK " + CONTRACT.toLowerCase(Locale.ROOT)))
            .toList()
            .get(0);
    assertThat(entry.action()).isEqualTo("pay");
    assertThat(entry.businessDate()).hasToString(Town.TODAY);
    assertThat(entry.at()).isBetween(before, Instant.now());
    LocalDate day = LocalDate.ofInstant(entry.at(), ZoneId.of("Asia/Tokyo"));
    assertThat(
            trail
                .search(
                    as("approver"), new AuditQuery("", "clerk", "", day, day, entry.businessDate()))
                .toList())
        .containsExactly(entry);
    assertThat(
            trail
                .search(
                    as("approver"), new AuditQuery("", "clerk", "", null, day.minusDays(1), null))
                .toList())
        .isEmpty();
    assertThat(trail.search(as("approver"), AuditQuery.matching("%")).toList()).isEmpty();
    assertThat(trail.altered(as("approver")).toList()).isEmpty();

    if (backend == Backend.POSTGRESQL) {
      assertThatThrownBy(() -> Backend.execute(location, "DELETE FROM audit_entry"))
          .hasMessageContaining("append-only");
      Backend.execute(location, "DROP TRIGGER append_only ON audit_entry");
    }
    Backend.execute(
        location, "UPDATE audit_entry SET user_name = 'viewer' WHERE action_name = 'pay'");
    assertThat(trail.altered(as("approver")).toList())
        .extracting(AuditEntry::action)
        .containsExactly("pay");
  }

  private static Caller as(String user) {
    return Caller.of(user, LocalDate.parse(Town.TODAY));
  }

  private void pay(String user) {
    office.get(Payments.class).pay(as(user), CONTRACT, Yen.of(100));
  }

  private void writeOff(String user, long yen) {
    office.get(Charges.class).writeOff(as(user), CONTRACT, Yen.of(yen), "gone");
  }

  private long balance() {
    return Long.parseLong(
        Backend.query(office.office().location(), "SELECT SUM(amount) FROM ledger_entry").get(0));
  }

  private List<AuditEntry> trail(String action) {
    return office
        .get(AuditTrail.class)
        .search(as("approver"), new AuditQuery("", "", action, null, null, null))
        .toList();
  }
}
