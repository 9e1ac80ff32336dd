package jp.kenshin.office.migration;

import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One contract's bill month in both systems.
 *
 * @param ours the sum of our bills; null if we have none
 * @param hold why a period of ours could not be rated, or empty
 */
public record Compared(String contractId, @Nullable Billed old, @Nullable Billed ours, Text hold) {
  /** A total, and its energy if that is known. */
  public record Billed(Yen total, @Nullable Kwh kwh) {
    Billed plus(Billed other) {
      Kwh one = kwh;
      Kwh more = other.kwh;
      return new Billed(
          total.plus(other.total), one == null || more == null ? null : one.plus(more));
    }
  }

  /** How the two systems stand to each other. */
  public enum Verdict implements Coded {
    SAME("一致", "same"),
    DIFFERENT("差異あり", "different"),
    HELD("計算できません", "held"),
    ONLY_OLD("旧システムのみ", "only in the old system"),
    ONLY_OURS("Kenshin のみ", "only in Kenshin");

    private final Text label;

    Verdict(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** Ours less the old system's, where both have a bill. */
  public @Nullable Yen difference() {
    Billed theirs = old;
    Billed own = ours;
    return theirs == null || own == null ? null : own.total().minus(theirs.total());
  }

  /** Totals that are no further apart than the tolerance count as the same. */
  public Verdict verdict(Yen tolerance) {
    Yen difference = difference();
    if (!hold.isEmpty()) {
      return Verdict.HELD;
    }
    if (difference == null) {
      return old == null ? Verdict.ONLY_OURS : Verdict.ONLY_OLD;
    }
    return Math.abs(difference.value()) <= tolerance.value() ? Verdict.SAME : Verdict.DIFFERENT;
  }

  Compared with(Compared other) {
    return new Compared(
        contractId, sum(old, other.old), sum(ours, other.ours), hold.isEmpty() ? other.hold : hold);
  }

  private static @Nullable Billed sum(@Nullable Billed one, @Nullable Billed other) {
    if (one == null) {
      return other;
    }
    return other == null ? one : one.plus(other);
  }
}
