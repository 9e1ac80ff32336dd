package jp.kenshin.kernel.terms;

import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * When supply may be stopped (供給の停止) and resumed. What a stop takes off the bill is for rating.
 *
 * @param clause where the grounds are listed
 * @param instead what the retailer can do on a ground that is not listed
 * @param curtailment where the terms let supply be curtailed (制限・中止); null if they do not
 */
public record SuspensionTerms(
    Clause clause,
    List<Ground> grounds,
    Clause resumeClause,
    Text instead,
    @Nullable Clause curtailment) {

  private static final Clause WHOLE = new Clause(Text.of("約款", "The terms"));

  public static final SuspensionTerms NONE =
      new SuspensionTerms(WHOLE, List.of(), WHOLE, Text.EMPTY, null);

  /** The ground with this cause, or a refusal that says what is possible. */
  public Ground ground(Ground.Cause cause) {
    for (Ground ground : grounds) {
      if (ground.cause() == cause) {
        return ground;
      }
    }
    String allowed = grounds.stream().map(g -> g.cause().code()).collect(Collectors.joining(", "));
    throw Refusal.under(
        clause,
        Text.of(
            "「{0}」を理由に供給は停止できません（停止できる事由: {1}）。{2}",
            "supply cannot be stopped for {0} (the grounds are: {1}). {2}",
            cause,
            allowed.isEmpty() ? Text.of("なし", "none") : Text.plain(allowed),
            instead));
  }
}
