package jp.kenshin.console.internal;

import java.util.Objects;
import java.util.Optional;
import jp.kenshin.console.internal.command.Prompt;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.Users;
import jp.kenshin.office.core.Credentials;
import jp.kenshin.office.core.Secrets;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a user's credentials. A password never comes from an argument, where others could see it.
 */
final class SignIn {
  private SignIn() {}

  /** A person at a terminal is asked for what the environment does not give. */
  static @Nullable Credentials credentials(String named, Users users, Language language) {
    String user = named.isEmpty() ? Objects.toString(System.getenv("KENSHIN_USER"), "") : named;
    Optional<String> password = Secrets.find("KENSHIN_PASSWORD");
    if (password.isEmpty() && Prompt.isPossible() && users.needSignIn()) {
      String asked = user.isEmpty() ? Prompt.line(Text.of("ユーザー名: ", "User: "), language) : user;
      return new Credentials(asked, Prompt.secret(Text.of("パスワード: ", "Password: "), language));
    }
    return user.isEmpty() ? null : new Credentials(user, password.orElse(""));
  }
}
