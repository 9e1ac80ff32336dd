package jp.kenshin.console;

import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** A command that was not typed as its help says. The exit status is 2. */
public final class UsageError extends Refusal {
  private static final long serialVersionUID = 1L;

  public UsageError(String ja, String en, Object... arguments) {
    super(Text.of(ja, en, arguments));
  }
}
