package jp.kenshin.office.control;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;

/**
 * One user's request to take one action with exactly these figures, once.
 *
 * @param decidedBy empty until it is approved or rejected
 * @param changed when it came to its state
 * @param note the approver's reason
 */
public record Request(
    long number,
    String user,
    Instant asked,
    String action,
    String subject,
    String detail,
    State state,
    String decidedBy,
    Instant changed,
    String note) {
  /** An approval is for the facts of its day, so it does not keep. */
  static final int DAYS_VALID = 7;

  /** Where a request stands. */
  public enum State implements Coded {
    PENDING(Text.of("承認待ち", "pending")),
    APPROVED(Text.of("承認済み", "approved")),
    REJECTED(Text.of("却下", "rejected")),
    USED(Text.of("実行済み", "carried out")),
    EXPIRED(Text.of("期限切れ", "expired"));

    private final Text label;

    State(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  public State stateAt(Instant now) {
    return state == State.APPROVED && now.isAfter(changed.plus(DAYS_VALID, ChronoUnit.DAYS))
        ? State.EXPIRED
        : state;
  }

  boolean isOpenAt(Instant now) {
    return stateAt(now) == State.PENDING || stateAt(now) == State.APPROVED;
  }

  boolean isFor(Caller caller, Action wanted) {
    return user.equalsIgnoreCase(caller.user())
        && action.equals(wanted.name())
        && subject.equals(wanted.subject())
        && detail.equals(wanted.detail());
  }

  Request decided(State decision, String by, String reason) {
    return new Request(
        number, user, asked, action, subject, detail, decision, by, Instant.now(), reason);
  }

  String what() {
    return (action + " " + subject + " " + detail).strip();
  }
}
