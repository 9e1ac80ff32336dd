package jp.kenshin.console.internal;

import java.util.Objects;
import jp.kenshin.office.core.Credentials;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds a user's credentials. A password never comes from an argument, where others could see it.
 */
final class SignIn {
  private SignIn() {}

  static @Nullable Credentials credentials(String named) {
    String user = named.isEmpty() ? System.getenv("KENSHIN_USER") : named;
    return user == null
        ? null
        : new Credentials(user, Objects.toString(System.getenv("KENSHIN_PASSWORD"), ""));
  }
}
