package jp.kenshin.kernel.terms;

import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A reason for which supply may be stopped.
 *
 * @param notice the warning that must come first; null where none is needed
 * @param needsOverdueDebt whether the ground is an unpaid debt, so that paying removes it
 * @param resuming what must be paid before supply resumes
 */
public record Ground(
    Cause cause, Clause clause, @Nullable Notice notice, boolean needsOverdueDebt, Payment resuming)
    implements Labelled {

  /** The causes that supply terms name, with one code for each across all tariff sets. */
  public enum Cause implements Coded {
    NON_PAYMENT("料金の未払い", "non-payment"),
    OTHER_DEBT("料金以外の債務の未払い", "another unpaid debt"),
    DANGER("緊急を要する保安上の危険", "urgent danger"),
    DAMAGE("設備の故意の損傷", "wilful damage"),
    HAZARD("保安上の危険", "a danger that is not urgent"),
    FRAUD("不正使用", "fraud"),
    MISUSE("契約外の用途での使用", "use outside the contract"),
    ACCESS("立入りの拒否", "refusing access"),
    INTERFERENCE("障害防止措置の不履行", "not preventing interference"),
    CONNECTION("無断接続", "connecting without consent"),
    INELIGIBLE("需要者の要件の欠如", "not meeting the grid's requirements"),
    BREACH("その他の契約違反", "another breach"),
    GRID_OPERATOR("一般送配電事業者による停止", "a stop by the grid operator");

    private final Text label;

    Cause(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** What a customer must pay, beside removing the cause. */
  public enum Payment {
    NOTHING,
    /** The penalties and costs that were charged since the notice or the stop. */
    ARISING_DEBTS,
    /** Those, and whatever is overdue. */
    OVERDUE_DEBTS
  }

  /** Supply may stop at once. */
  public static Ground immediate(Cause cause, String clause) {
    return new Ground(cause, Clause.of(clause), null, false, Payment.NOTHING);
  }

  /** Supply may stop once a warning has gone unheeded; the terms name no period. */
  public static Ground afterWarning(Cause cause, String clause) {
    return afterNotice(cause, 0, clause);
  }

  public static Ground afterNotice(Cause cause, int days, String clause) {
    Notice notice = Notice.days(days, clause);
    return new Ground(cause, notice.clause(), notice, false, Payment.NOTHING);
  }

  public Ground whileOverdue() {
    return new Ground(cause, clause, notice, true, resuming);
  }

  public Ground resumingAfter(Payment payment) {
    return new Ground(cause, clause, notice, needsOverdueDebt, payment);
  }

  @Override
  public Text label() {
    return cause.label();
  }
}
