package jp.kenshin.tests.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.tests.support.Backend;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a single-user office to passwords and tokens. */
class SignInTest {
  private static final String PASSWORD = "correct horse 7";

  @Test
  void theFirstUserEndsTheOpenOfficeAndWrongPasswordsBarOnlyPasswords(@TempDir Path folder) {
    try (TestOffice test = new TestOffice(folder)) {
      Office office = test.office();
      Users users = test.get(Users.class);
      Caller anybody = Caller.of(office.signIn(null), LocalDate.parse(Town.TODAY));
      assertThat(users.needSignIn()).isFalse();
      assertThatThrownBy(() -> test.get(Approvals.class).turnOn(anybody))
          .hasMessageContaining("two enabled users");
      assertThatThrownBy(() -> users.add(anybody, "sato", Role.CLERK, PASSWORD))
          .hasMessageContaining("needs an enabled administrator");
      assertThatThrownBy(() -> users.add(anybody, "sato", Role.ADMINISTRATOR, "short"))
          .hasMessageContaining("at least 10");
      assertThatThrownBy(() -> users.add(anybody, "(sato)", Role.ADMINISTRATOR, PASSWORD))
          .hasMessageContaining("cannot be a user's name");
      users.add(anybody, "sato", Role.ADMINISTRATOR, PASSWORD);

      assertThatThrownBy(() -> office.signIn(null)).hasMessageContaining("KENSHIN_PASSWORD");
      assertThatThrownBy(() -> office.signIn(new Credentials(PASSWORD, "sato")))
          .hasMessageContaining("name or password is wrong");
      Caller sato =
          Caller.of(office.signIn(new Credentials("SATO", "ｃｏｒｒｅｃｔ horse ７")), anybody.today());
      assertThat(sato.user()).isEqualTo("sato");
      assertThatThrownBy(() -> users.add(sato, "Sato", Role.CLERK, PASSWORD))
          .hasMessageContaining("already");
      String token = users.newToken(sato, "sato");

      Backend.execute(office.location(), "UPDATE office_user SET failures = 4");
      assertThatThrownBy(() -> office.signIn(new Credentials("sato", "the fifth guess")))
          .hasMessageContaining("name or password is wrong");
      assertThatThrownBy(() -> office.signIn(new Credentials("sato", PASSWORD)))
          .hasMessageContaining("barred");
      assertThat(office.signIn(new Credentials("sato", token))).isEqualTo("sato");

      Backend.execute(
          office.location(),
          "UPDATE office_user SET last_failure = last_failure - " + TimeUnit.MINUTES.toMillis(6));
      assertThat(office.signIn(new Credentials("sato", PASSWORD))).isEqualTo("sato");
      assertThat(
              Tables.rows(office.location()).toString()
                  + Backend.query(office.location(), "SELECT * FROM audit_entry"))
          .doesNotContain(PASSWORD, token);
      users.revokeToken(sato, "sato");
      assertThatThrownBy(() -> office.signIn(new Credentials("sato", token)))
          .hasMessageContaining("name or password is wrong");
    }
  }
}
