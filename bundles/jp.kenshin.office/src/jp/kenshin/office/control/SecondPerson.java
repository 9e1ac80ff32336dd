package jp.kenshin.office.control;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Conflict;
import jp.kenshin.office.core.Records;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.core.Settings;

/** The rule that some actions need another person's approval, within one transaction. */
public record SecondPerson(Records records) {
  private static final String SETTING = "approval";

  /** Without named users there is nobody to ask. */
  public boolean isOn() {
    return records.store(Settings.class).find(SETTING).isPresent()
        && !Staff.of(records).isSingleUser();
  }

  void turn(boolean on) {
    records.store(Settings.class).put(SETTING, on ? "on" : "");
  }

  /** An approver's own requests need another approver. */
  void requireTwoApprovers() {
    if (Staff.of(records).count(Role.APPROVER) < 2) {
      throw Refusal.of(
          "二者承認には、承認者以上の有効なユーザーが 2 人以上必要です。先に user add または user role で用意してください",
          "Second-person approval needs two enabled users who are approvers or administrators; first make them with user add or user role");
    }
  }

  boolean governs(Action action) {
    return action.needsApproval() && isOn();
  }

  Optional<Request> approved(Caller caller, Action action) {
    return open(caller, action).filter(request -> request.state() == Request.State.APPROVED);
  }

  /** Asking again for the same thing gives the same request. */
  Request ask(Caller caller, Action action) {
    return open(caller, action)
        .orElseGet(
            () -> {
              Instant now = Instant.now();
              Request request =
                  new Request(
                      records.nextNumber(SETTING),
                      caller.user(),
                      now,
                      action.name(),
                      action.subject(),
                      action.detail(),
                      Request.State.PENDING,
                      "",
                      now,
                      "");
              records.store(RequestStore.class).add(request);
              AuditEntry.of(caller, action, AuditEntry.Result.REQUESTED, "").addTo(records);
              return request;
            });
  }

  /** Uses an approval up, and returns who gave it. If the action fails, so does this. */
  String use(Caller caller, Action action) {
    Request request = approved(caller, action).orElseThrow(() -> new Conflict(null));
    records
        .store(RequestStore.class)
        .advance(
            Request.State.APPROVED,
            request.decided(Request.State.USED, request.decidedBy(), request.note()));
    return request.decidedBy();
  }

  private Optional<Request> open(Caller caller, Action action) {
    Instant now = Instant.now();
    return records.store(RequestStore.class).open().stream()
        .filter(request -> request.isFor(caller, action) && request.isOpenAt(now))
        .min(Comparator.comparing(request -> request.state() != Request.State.APPROVED));
  }
}
