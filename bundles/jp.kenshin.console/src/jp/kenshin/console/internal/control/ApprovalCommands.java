package jp.kenshin.console.internal.control;

import static jp.kenshin.console.internal.command.SharedFields.REASON;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.AuditEntry;
import jp.kenshin.office.control.AuditQuery;
import jp.kenshin.office.control.AuditTrail;
import jp.kenshin.office.listing.Listing;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Second-person approval and the audit trail. */
@Component
public final class ApprovalCommands implements CommandSource {
  private static final Field NUMBER =
      Field.of("request_no", "依頼番号", "The request's number", FieldType.INTEGER).required();
  private static final Field ALL =
      Field.of("all", "終わった依頼も含める", "Include the requests that are over", FieldType.YES_NO);

  private final Approvals approvals;
  private final AuditTrail trail;

  @Activate
  public ApprovalCommands(@Reference Approvals approvals, @Reference AuditTrail trail) {
    this.approvals = approvals;
    this.trail = trail;
  }

  @Override
  public List<Command> commands() {
    return Stream.concat(approvalCommands().stream(), auditCommands().stream()).toList();
  }

  private List<Command> approvalCommands() {
    return List.of(
        Command.of(
                Command.Group.ADMINISTRATION,
                "approvals",
                "承認依頼を一覧する",
                "List the requests for approval")
            .flag(ALL)
            .listing()
            .example("approvals")
            .runs(this::list),
        Command.of(
                Command.Group.ADMINISTRATION,
                "approval on",
                "二者承認を有効にする",
                "Switch second-person approval on")
            .details(
                "貸倒処理、返金、供給停止、料金セットの導入などは、まず承認依頼になります（終了コード 1）。別の人が承認した後、同じコマンドをもう一度実行します。",
                "A write-off, refund, suspension or tariff bundle then first becomes a request (status 1). Once another person has approved it, run the same command again.")
            .example("approval on")
            .runs(call -> call.show(approvals.turnOn(call.caller()))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "approval off",
                "二者承認を無効にする（これにも承認が必要）",
                "Switch it off, which needs approval too")
            .example("approval off")
            .runs(call -> call.show(approvals.turnOff(call.caller()))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "approval grant",
                "ほかの人の依頼を承認する",
                "Approve another person's request")
            .argument("NUMBER", NUMBER)
            .example("approval grant 7")
            .runs(call -> call.show(approvals.grant(call.caller(), call.values().integer(NUMBER)))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "approval reject",
                "依頼を却下する、または取り下げる",
                "Reject or withdraw a request")
            .argument("NUMBER", NUMBER)
            .option(REASON.optional())
            .example("approval reject 7 --reason \"paid yesterday\"")
            .runs(
                call ->
                    call.show(
                        approvals.reject(
                            call.caller(),
                            call.values().integer(NUMBER),
                            call.values().textOr(REASON, "")))));
  }

  private List<Command> auditCommands() {
    return List.of(
        Command.of(
                Command.Group.ADMINISTRATION,
                "audit",
                "監査ログを新しい順に検索する",
                "Search the audit trail, newest first")
            .rest("WORD", AuditQuery.WORDS)
            .option(AuditQuery.BY)
            .option(AuditQuery.ACTION)
            .option(AuditQuery.FROM)
            .option(AuditQuery.TO)
            .option(AuditQuery.BUSINESS_DATE)
            .listing()
            .example("audit C-0001")
            .example("audit --by suzuki --action write-off --from 2025-05-01")
            .runs(
                call ->
                    call.show(
                        trail.search(
                            call.caller(),
                            AuditQuery.of(
                                call.values()
                                    .with(
                                        AuditQuery.WORDS.name(), String.join(" ", call.rest())))))),
        Command.of(
                Command.Group.ADMINISTRATION,
                "audit check",
                "監査ログの行が書き換えられていないか調べる",
                "Check that no line of the audit trail was edited")
            .listing()
            .example("audit check")
            .runs(this::check));
  }

  private void list(Call call) {
    if (!approvals.isOn(call.caller())) {
      call.say(
          Text.of(
              "二者承認は無効です（approval on で有効になります）",
              "Second-person approval is off; approval on switches it on"));
    }
    call.show(
        call.values().isYes(ALL) ? approvals.all(call.caller()) : approvals.open(call.caller()));
  }

  private void check(Call call) {
    Listing<AuditEntry> altered = trail.altered(call.caller());
    long count = altered.rows().count();
    if (count > 0 || call.wantsCsv()) {
      call.show(altered);
    }
    call.say(Text.of("書き換えられた行: {0}", "Edited lines: {0}", count));
    call.endWith(count == 0 ? Call.DONE : Call.FAILED);
  }
}
