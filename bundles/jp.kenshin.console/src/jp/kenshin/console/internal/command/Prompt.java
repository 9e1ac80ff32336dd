package jp.kenshin.console.internal.command;

import java.util.Objects;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** Asks the person at the terminal. */
public final class Prompt {
  private Prompt() {}

  /** The desktop's user does not watch the terminal that it was started from. */
  public static boolean isPossible() {
    return System.console() != null && System.getProperty("eclipse.product") == null;
  }

  public static String line(Text question, Language language) {
    return Objects.toString(System.console().readLine("%s", question.in(language)), "").strip();
  }

  /** What is typed is not shown. */
  public static String secret(Text question, Language language) {
    char[] typed = System.console().readPassword("%s", question.in(language));
    return typed == null ? "" : new String(typed);
  }
}
