package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.AuditQuery;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Role;
import jp.kenshin.tests.support.Postgres;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The window on a shared database, where others work too and the server can go away. */
@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class ControlIT extends AtTheDesk {
  private static final String PASSWORD = "correct horse battery";

  private final String url = Postgres.server().newDatabase();

  @Override
  TestOffice office() {
    return new TestOffice(new Location(folder.resolve("another machine"), url));
  }

  @Test
  void aWriteOffWaitsForASecondPersonWhoSignsInAtTheSameWindow() throws Exception {
    billJuly();
    try (Clerk clerk = window("2025-08-20", "en", "--db", url)) {
      clerk.see("¥130,000");
      nameUsers();
      clerk
          .click("Refresh F5", "Sign in")
          .type("User name", "clerk")
          .type("Password", "wrong")
          .click("Sign in")
          .see("password is wrong");
      signIn(clerk, "clerk");
      outlastAnOutage(clerk);
      clerk.search("ミホン").see("Latest bill");
      writeOff(clerk)
          .see("second person's approval", "is at Approvals, audit › Approvals")
          .miss("Nothing is stored yet")
          .click("Cancel", "clerk (sign out)");
      signIn(clerk, "admin");
      clerk
          .miss("ミホン")
          .click("Approvals, audit")
          .select("write-off")
          .click("Approve…", "Approve", "Close", "admin (sign out)");
      signIn(clerk, "clerk");
      writeOff(clerk).click("Close");
      leave(clerk);
    }
    try (TestOffice office = office()) {
      assertThat(account(office, "F2").balance()).isEqualTo(Yen.of(70_000 - 500));
      assertThat(
              office
                  .get(AuditTrail.class)
                  .search(
                      Caller.of("admin", LocalDate.parse("2025-08-20")),
                      AuditQuery.matching("write-off"))
                  .toList())
          .anyMatch(entry -> entry.user().equals("clerk") && entry.approver().equals("admin"));
    }
  }

  private void nameUsers() {
    try (TestOffice office = office()) {
      Caller admin = Caller.of("admin", LocalDate.parse("2025-08-20"));
      office.get(Users.class).add(admin, "admin", Role.ADMINISTRATOR, PASSWORD);
      office.get(Users.class).add(admin, "clerk", Role.CLERK, PASSWORD);
      office.get(Users.class).add(admin, "chief", Role.APPROVER, PASSWORD);
      office.get(Approvals.class).turnOn(admin);
    }
  }

  private void outlastAnOutage(Clerk clerk) {
    String name = url.replaceAll(".*/|\\?.*", "");
    String fault = "/" + name;
    clerk.miss(fault);
    Postgres server = Postgres.server();
    server.execute(
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '" + name + "'");
    server.execute("ALTER DATABASE " + name + " RENAME TO away");
    clerk.click("Reports").see(fault).click("Monthly run", "2 Dry run, issue").see(fault);
    clerk.order("idle");
    server.execute("ALTER DATABASE away RENAME TO " + name);
    clerk.click("Refresh F5").see("¥130,000").miss(fault);
    clerk.click("Reports").see("Nothing was booked on these days").miss(fault);
  }

  private static void signIn(Clerk clerk, String name) {
    clerk
        .type("User name", name)
        .type("Password", PASSWORD)
        .click("Sign in")
        .see(name + " (sign out)");
  }

  private static Clerk writeOff(Clerk clerk) {
    clerk
        .click("Receivables")
        .select("F2")
        .click("Write off…")
        .type("Amount", 500)
        .type("Reason", "small");
    return clerk.click("Preview", "Post");
  }
}
