package jp.kenshin.kernel.text;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A step that cannot be taken. Its reason is for the user, and says what would make it possible.
 */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Text reason;

  public Refusal(Text reason) {
    this(reason, null);
  }

  public Refusal(Text reason, @Nullable Throwable cause) {
    super(reason.toString(), cause);
    this.reason = reason;
  }

  public static Refusal of(String ja, String en, Object... arguments) {
    return new Refusal(Text.of(ja, en, arguments));
  }

  /** A refusal that the supply terms demand. */
  public static Refusal under(Clause clause, Text reason) {
    return of("{0}: {1}", "{0}: {1}", clause, reason);
  }

  public Text reason() {
    return reason;
  }
}
