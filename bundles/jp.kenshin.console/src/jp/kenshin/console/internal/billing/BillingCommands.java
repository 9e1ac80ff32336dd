package jp.kenshin.console.internal.billing;

import static jp.kenshin.console.internal.command.SharedFields.ANY_MONTH;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.Corrections;
import jp.kenshin.office.billing.RunOrder;
import jp.kenshin.office.billing.RunReport;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Hold;
import jp.kenshin.office.tariffs.Tariffs;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Bills and rebills. */
@Component
public final class BillingCommands implements CommandSource {
  private static final Field HOLD_FLAGGED =
      Field.of(
          "hold_flagged",
          "要確認の請求を発行せずに保留する",
          "Hold flagged bills instead of issuing them",
          FieldType.YES_NO);
  private static final Field ADJUST =
      Field.of(
          "adjust",
          "全取消ではなく、差額を次回の請求で調整する",
          "Adjust on the next invoice instead of cancelling and reissuing",
          FieldType.YES_NO);
  private static final Field ONLY =
      Field.of("contract", "この契約だけ", "Only this contract", FieldType.CODE);

  private final Billing billing;
  private final Corrections corrections;
  private final Tariffs tariffs;

  @Activate
  public BillingCommands(
      @Reference Billing billing, @Reference Corrections corrections, @Reference Tariffs tariffs) {
    this.tariffs = tariffs;
    this.billing = billing;
    this.corrections = corrections;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.BILLING,
                "bill",
                "請求月の未請求の検針値を請求する",
                "Issue the invoices of a bill month's unbilled readings")
            .details(
                "最終日が業務日付より前の検針値が対象です。何度実行しても二重には請求しません。計算できない契約はそれだけを保留し、終了コードは 3 になります。",
                "It takes readings whose last day is before the business date, and is safe to repeat. A contract that cannot be rated is held alone, and the status is 3.")
            .month()
            .previewable()
            .flag(HOLD_FLAGGED)
            .listing()
            .example("bill 2025-05 --dry-run")
            .example("bill 2025-05")
            .runs(this::bill),
        Command.of(
                Command.Group.BILLING,
                "waiting",
                "検針値を待っている契約を一覧する",
                "List the contracts that wait for a reading")
            .month()
            .listing()
            .example("waiting 2025-05")
            .runs(call -> call.show(billing.waiting(call.caller(), call.month()))),
        Command.of(
                Command.Group.BILLING,
                "rebill",
                "入力が訂正された請求を再計算する",
                "Re-rate the invoices whose inputs were corrected")
            .details(
                "その月の最大需要電力が契約電力を決める後の月も再計算します。請求月を省くとすべての月が対象です。",
                "Later months whose contract power that month's peak sets are re-rated too. Without MONTH, every month is.")
            .argument("MONTH", ANY_MONTH)
            .previewable()
            .flag(ADJUST)
            .option(ONLY)
            .listing()
            .example("rebill 2025-05 --dry-run")
            .example("rebill 2025-05 --adjust")
            .runs(this::rebill));
  }

  private void bill(Call call) {
    RunOrder order = new RunOrder(call.month(), call.values().isYes(HOLD_FLAGGED));
    // A dropped price revision that is not in service must not go unnoticed.
    tariffs.warnings(call.caller()).forEach(call::warn);
    RunReport report;
    if (call.isDryRun()) {
      Billing.Preview preview = billing.preview(call.caller(), order);
      call.show(preview.periods());
      report = preview.report();
    } else {
      report = billing.bill(call.caller(), order);
    }
    tell(call, report);
  }

  /** Says what a run did, and what needs a person. */
  static void tell(Call call, RunReport report) {
    for (ExplainedInvoice flagged : report.someFlagged()) {
      call.say(
          Text.of(
              "要確認 {0}: {1}",
              "flagged {0}: {1}",
              flagged.invoice().contractId(),
              Text.join("; ", flagged.explanation().flags())));
    }
    for (Hold hold : report.someHolds()) {
      call.say(
          Text.of(
              "保留 {0}（{1}）: {2}",
              "held {0} ({1}): {2}", hold.contractId(), hold.days(), hold.reason()));
    }
    if (report.held() > report.someHolds().size()
        || report.flagged() > report.someFlagged().size()) {
      call.say(
          Text.of(
              "すべてを見るには: held {0}、flagged {0}",
              "To see them all: held {0}, flagged {0}", report.month()));
    }
    call.conclude(report);
    call.held(report.held());
  }

  private void rebill(Call call) {
    Correction how = call.values().isYes(ADJUST) ? Correction.ADJUST : Correction.REISSUE;
    Corrections.Report report =
        corrections.rebill(call.caller(), call.monthOrNull(), how, call.values().textOr(ONLY, ""));
    if (call.wantsCsv() || !report.differences().isEmpty()) {
      call.show(report.listing());
    }
    call.conclude(report);
    call.held(report.held());
  }
}
