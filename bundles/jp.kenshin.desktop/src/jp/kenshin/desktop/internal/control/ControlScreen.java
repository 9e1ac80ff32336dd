package jp.kenshin.desktop.internal.control;

import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Filter;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.AuditEntry;
import jp.kenshin.office.control.AuditQuery;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.control.Request;
import org.eclipse.swt.widgets.Composite;

/** Requests for a second person's approval, the audit trail, and the users. */
public final class ControlScreen extends Screen {

  @Inject private Wizards wizards;
  @Inject private Approvals approvals;
  @Inject private AuditTrail trail;
  @Inject private UsersTab users;

  @Override
  protected void build(Page page) {
    page.title(
        Place.CONTROL,
        Text.of(
            "すべての変更は、誰がいつ行ったかとともに記録されます。", "Every change is recorded, with who made it and when."));
    tabs(page.body())
        .add("approvals", Text.of("承認", "Approvals"), this::approvals)
        .add("audit", Text.of("監査証跡", "Audit trail"), this::audit)
        .add("users", Text.of("利用者", "Users"), users::build);
  }

  private void approvals(Composite parent) {
    Composite head = Ui.grid(parent, 1, 0, 0);
    Live.in(head, desk, approvals::isOn, isOn -> rule(head, isOn));
    new ListingTable<Request>(parent, desk)
        .titled(Text.of("承認の依頼", "Requests"))
        .action(
            Text.of("承認する…", "Approve…"),
            request -> request.state() == Request.State.PENDING,
            this::grant)
        .action(Text.of("却下する…", "Reject…"), ControlScreen::isOpen, this::reject)
        .tinted(request -> isOpen(request) ? Palette.INK : Palette.MUTED)
        .whenEmpty(Icon.SHIELD, Text.of("承認の依頼はありません。", "Nobody has asked for an approval."))
        .of(approvals::all);
  }

  private void rule(Composite head, boolean isOn) {
    Text state =
        isOn
            ? Text.of(
                "貸倒処理・返金・供給停止・バンドルの導入には、別の人の承認が必要です。承認後、依頼した人がもう一度実行します。",
                "Write-offs, refunds, suspensions and bundle installs need a second person. Once approved, whoever asked takes the step again.")
            : Text.of("二人目の承認は求めていません。", "No second person's approval is asked for.");
    Text change =
        isOn ? Text.of("承認をやめる", "Switch approval off") : Text.of("承認を必要にする", "Switch approval on");
    Ui.button(
        Lead.of(head, state),
        change,
        () ->
            wizards.open(
                Errand.simple(
                    change,
                    Asked.SAVE,
                    (caller, given) ->
                        isOn ? approvals.turnOff(caller) : approvals.turnOn(caller))));
  }

  private void audit(Composite parent) {

    List<Field> fields =
        List.of(
            Asked.relabelled(AuditQuery.WORDS, Text.of("語句", "Words")),
            Asked.relabelled(AuditQuery.BY, Text.of("利用者", "User")),
            Asked.relabelled(AuditQuery.ACTION, Text.of("操作", "Action")),
            AuditQuery.FROM,
            AuditQuery.TO,
            Asked.relabelled(AuditQuery.BUSINESS_DATE, Text.of("業務日付", "Business date")));
    Filter filter = new Filter(parent, desk, fields, Values.NONE);
    ListingTable<AuditEntry> table =
        new ListingTable<AuditEntry>(parent, desk)
            .tinted(entry -> entry.isIntact() ? Palette.INK : Palette.BAD)
            .whenEmpty(Icon.SEARCH, Text.of("該当する記録はありません。", "No entry matches."))
            .of(caller -> trail.search(caller, AuditQuery.of(filter.values())));
    filter.onChange(table::reload);
  }

  private void grant(Request request) {
    wizards.open(
        Errand.simple(
                Text.of("承認する", "Approve a request"),
                Text.of("承認する", "Approve"),
                (caller, given) -> approvals.grant(caller, request.number()))
            .about(about(request)));
  }

  private void reject(Request request) {
    wizards.open(
        Errand.simple(
                Text.of("却下する", "Reject a request"),
                Text.of("却下する", "Reject"),
                (caller, given) ->
                    approvals.reject(caller, request.number(), given.text(Prompts.REASON)))
            .about(about(request))
            .asking(Prompts.REASON));
  }

  private static boolean isOpen(Request request) {
    Request.State state = request.stateAt(Instant.now());
    return state == Request.State.PENDING || state == Request.State.APPROVED;
  }

  private static Text about(Request request) {
    return Words.dotted(
        Text.plain(request.user()),
        Text.plain(request.action() + " " + request.subject()),
        Text.plain(request.detail()));
  }
}
