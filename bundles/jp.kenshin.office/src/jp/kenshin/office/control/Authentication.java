package jp.kenshin.office.control;

import java.time.Instant;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Storage;
import org.eclipse.jdt.annotation.Nullable;

/** Checks a name and a password or token, and counts the failures. */
record Authentication(Storage storage) {
  private static final Text WRONG =
      Text.of(
          "ユーザー名またはパスワードが違うか、ユーザーが無効です",
          "The user name or password is wrong, or the user is disabled");

  String signIn(@Nullable Credentials credentials) {
    Staff staff = storage.transact(Storage.Ending.ROLL_BACK, Staff::of);
    if (staff.isSingleUser()) {
      return credentials == null || credentials.user().isBlank()
          ? System.getProperty("user.name")
          : credentials.user();
    }
    if (credentials == null || credentials.password().isEmpty()) {
      throw Refusal.of(
          "サインインが必要です。--user または KENSHIN_USER でユーザー名を、KENSHIN_PASSWORD または KENSHIN_PASSWORD_FILE でパスワードかトークンを指定してください",
          "This office has named users, so sign in: give the name with --user or KENSHIN_USER, and the password or token in KENSHIN_PASSWORD or in the file that KENSHIN_PASSWORD_FILE names");
    }
    Optional<User> found = staff.find(credentials.user());
    if (found.isEmpty()) {
      Passwords.pretendToCheck(credentials.password());
      // What was typed may be a password in the wrong box, so it is not kept.
      note("?", false);
      throw new Refusal(WRONG);
    }
    return check(found.get(), credentials.password());
  }

  private String check(User user, String secret) {
    // A token cannot be guessed, so somebody guessing passwords does not stop the scripts.
    if (user.enabled() && Passwords.matchesToken(secret, user.tokenHash())) {
      return user.name();
    }
    if (user.isLockedAt(Instant.now())) {
      throw Refusal.of(
          "パスワードを {0} 回続けて間違えたため、{1} 分間サインインできません。待つか、管理者に user password を依頼してください",
          "After {0} wrong passwords in a row, signing in is barred for {1} minutes. Wait, or ask an administrator to run user password",
          User.FAILURES_ALLOWED,
          User.MINUTES_LOCKED);
    }
    boolean passed = Passwords.matches(secret, user.passwordHash()) && user.enabled();
    if (!passed || user.failures() > 0) {
      note(user.name(), passed);
    }
    if (!passed) {
      throw new Refusal(WRONG);
    }
    return user.name();
  }

  private void note(String name, boolean passed) {
    storage.transact(
        Storage.Ending.COMMIT,
        records -> {
          Staff.locked(records)
              .find(name)
              .ifPresent(
                  user ->
                      records
                          .store(UserStore.class)
                          .save(user.afterAttempt(passed, Instant.now())));
          return AuditEntry.of(
                  Caller.of(name, Caller.todayInJapan()),
                  Action.of("sign in", name),
                  passed ? AuditEntry.Result.DONE : AuditEntry.Result.DENIED,
                  "")
              .addTo(records);
        });
  }
}
