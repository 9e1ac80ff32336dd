package jp.kenshin.office.control;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.core.Records;

/**
 * One line of the audit trail. Entries share no counter and no chain, so that any number of workers
 * can add theirs at once.
 *
 * @param at the real time, to the microsecond
 * @param tiebreak a random number that tells apart two machines' entries of one moment
 * @param approver who approved the action, or empty
 * @param seal a digest of the rest, which shows a later edit
 */
public record AuditEntry(
    Instant at,
    long tiebreak,
    LocalDate businessDate,
    String user,
    String action,
    String subject,
    String detail,
    Result result,
    String approver,
    String seal) {

  /** What came of an action. */
  public enum Result implements Coded {
    DONE(Text.of("実行", "done")),
    DENIED(Text.of("拒否", "denied")),
    REQUESTED(Text.of("承認依頼", "approval requested"));

    private final Text label;

    Result(Text label) {
      this.label = label;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  static AuditEntry of(Caller caller, Action action, Result result, String approver) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
    long tiebreak = ThreadLocalRandom.current().nextLong();
    return new AuditEntry(
            now,
            tiebreak,
            caller.today(),
            caller.user(),
            action.name(),
            action.subject(),
            action.detail(),
            result,
            approver,
            "")
        .sealed();
  }

  public boolean isIntact() {
    return seal.equals(sealed().seal);
  }

  AuditEntry addTo(Records records) {
    records.store(AuditStore.class).add(this);
    return this;
  }

  private AuditEntry sealed() {
    String digest =
        Digests.of(
            Packing.pack(
                List.of(
                    at.toString(),
                    Long.toString(tiebreak),
                    businessDate.toString(),
                    user,
                    action,
                    subject,
                    detail,
                    result.code(),
                    approver)));
    return new AuditEntry(
        at, tiebreak, businessDate, user, action, subject, detail, result, approver, digest);
  }
}
