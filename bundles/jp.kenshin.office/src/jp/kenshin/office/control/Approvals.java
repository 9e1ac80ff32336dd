package jp.kenshin.office.control;

import java.time.Instant;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Switches second-person approval on and off, and decides requests. */
@Component(service = Approvals.class)
public final class Approvals {
  private static final Columns<Request> COLUMNS =
      Columns.of(Request.class)
          .number("request_no", "依頼番号", "No.", Request::number)
          .coded("state", "状態", "State", request -> request.stateAt(Instant.now()))
          .cell("at", "依頼日時", "Asked", Cell.Kind.TEXT, request -> Cell.moment(request.asked()))
          .text("user", "依頼者", "By", Request::user)
          .text("action", "操作", "Action", Request::action)
          .text("subject", "対象", "Subject", Request::subject)
          .text("detail", "内容", "Detail", Request::detail)
          .text("decided_by", "決裁者", "Decided by", Request::decidedBy)
          .text("note", "理由", "Note", Request::note);

  private final Office office;

  @Activate
  public Approvals(@Reference Office office) {
    this.office = office;
  }

  public boolean isOn(Caller caller) {
    return office.read(caller, tx -> new SecondPerson(tx).isOn());
  }

  public Outcome turnOn(Caller caller) {
    return office.write(
        caller,
        Action.of("approval on", "").needing(Role.ADMINISTRATOR),
        tx -> {
          Staff.locked(tx);
          SecondPerson rule = new SecondPerson(tx);
          rule.requireTwoApprovers();
          rule.turn(true);
          return Outcome.of(
              "二者承認を有効にしました。貸倒処理、返金、供給停止、料金セットの導入などに、別の人の承認が必要になります",
              "Second-person approval is on: write-offs, refunds, suspensions, tariff bundles and the like now need another person's approval");
        });
  }

  /** This needs approval itself, or the rule would bind no administrator. */
  public Outcome turnOff(Caller caller) {
    Action action = Action.of("approval off", "").needing(Role.ADMINISTRATOR);
    office.authorize(caller, action.needingApproval());
    return office.write(
        caller,
        action,
        tx -> {
          SecondPerson rule = new SecondPerson(tx);
          if (rule.isOn() && !caller.dryRun()) {
            rule.use(caller, action);
          }
          rule.turn(false);
          return Outcome.of("二者承認を無効にしました", "Second-person approval is off");
        });
  }

  /** Those that wait for a decision, or to be carried out. */
  public Listing<Request> open(Caller caller) {
    Instant now = Instant.now();
    return COLUMNS.list(
        office.read(caller, tx -> tx.store(RequestStore.class).open()).stream()
            .filter(request -> request.isOpenAt(now))
            .toList());
  }

  public Listing<Request> all(Caller caller) {
    return COLUMNS.list(Rows.stored(office, caller, tx -> tx.store(RequestStore.class).all()));
  }

  public Outcome grant(Caller caller, long number) {
    Request request = find(caller, number);
    return office.write(
        caller,
        deciding("approval grant", request).needing(Role.APPROVER),
        tx -> {
          if (request.user().equalsIgnoreCase(caller.user())) {
            throw Refusal.of(
                "自分の依頼は承認できません。別の承認者に頼んでください",
                "Nobody may approve their own request; ask another approver");
          }
          if (request.state() != Request.State.PENDING) {
            throw decidedAlready(request);
          }
          tx.store(RequestStore.class)
              .advance(request.state(), request.decided(Request.State.APPROVED, caller.user(), ""));
          return Outcome.of(
              "依頼 {0}「{1}」を承認しました。{2} が {3} 日以内に同じ操作をもう一度行うと実行されます",
              "Approved request {0}, \"{1}\". It is carried out when {2} does the same again, within {3} days",
              number,
              request.what(),
              request.user(),
              Request.DAYS_VALID);
        });
  }

  /** Also takes back an approval that was not used yet. Whoever asked may withdraw a request so. */
  public Outcome reject(Caller caller, long number, String reason) {
    Request request = find(caller, number);
    return office.write(
        caller,
        deciding("approval reject", request)
            .needing(request.user().equalsIgnoreCase(caller.user()) ? Role.VIEWER : Role.APPROVER),
        tx -> {
          if (!request.isOpenAt(Instant.now())) {
            throw decidedAlready(request);
          }
          tx.store(RequestStore.class)
              .advance(
                  request.state(), request.decided(Request.State.REJECTED, caller.user(), reason));
          return Outcome.of(
              "依頼 {0}「{1}」を却下しました", "Rejected request {0}, \"{1}\"", number, request.what());
        });
  }

  private Request find(Caller caller, long number) {
    return office
        .read(caller, tx -> tx.store(RequestStore.class).find(number))
        .orElseThrow(
            () ->
                Refusal.of(
                    "承認依頼 {0} はありません。一覧は approvals",
                    "There is no request {0}; approvals lists them", number));
  }

  private static Action deciding(String name, Request request) {
    return Action.of(name, request.subject())
        .detailed("#" + request.number() + " " + request.user() + ": " + request.what());
  }

  private static Refusal decidedAlready(Request request) {
    return Refusal.of(
        "承認依頼 {0} はすでに「{1}」です",
        "Request {0} is {1} already", request.number(), request.stateAt(Instant.now()));
  }
}
