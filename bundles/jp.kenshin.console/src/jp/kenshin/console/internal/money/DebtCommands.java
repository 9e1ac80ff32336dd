package jp.kenshin.console.internal.money;

import static jp.kenshin.console.internal.command.SharedFields.ANY_CONTRACT;
import static jp.kenshin.console.internal.command.SharedFields.NO_FEE;

import java.util.List;
import java.util.Locale;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.receivables.Reminder;
import jp.kenshin.office.receivables.Reminders;
import jp.kenshin.office.receivables.Statements;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The ledger, debts and reminders. */
@Component
public final class DebtCommands implements CommandSource {
  private static final Field ONLY =
      Field.choice(
          "only",
          "未収、過入金、保証金のある契約に絞る",
          "Only contracts that owe, are in credit, or have a deposit",
          List.of(
              Choice.of("debt", "未収", "debt"),
              Choice.of("credit", "過入金", "credit"),
              Choice.of("deposit", "保証金", "deposit")));
  private static final Field AFTER =
      Field.of(
              "after_days",
              "一括督促の対象とする延滞日数（省略時は 7）",
              "In a run, the days that a debt must be overdue; by default 7",
              FieldType.INTEGER)
          .between("1", "365");
  private static final Field WITHIN =
      Field.of(
              "days_to_pay",
              "お支払期限までの日数（省略時は 10）",
              "The days allowed for payment; by default 10",
              FieldType.INTEGER)
          .between("1", "365");

  private final Statements statements;
  private final Reminders reminders;

  @Activate
  public DebtCommands(@Reference Statements statements, @Reference Reminders reminders) {
    this.statements = statements;
    this.reminders = reminders;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.MONEY,
                "ledger",
                "得意先元帳を表示する",
                "List the customers' side of the books")
            .argument("CONTRACT", ANY_CONTRACT)
            .listing()
            .details(
                "税込で、請求が正、入金と預り金が負です。取消は元の記帳と同じ種類で符号が逆になります。",
                "In yen with tax. Charges are positive; payments and deposits negative. A reversal has the kind of what it undoes, and the opposite sign.")
            .example("ledger C0001")
            .example("ledger --csv")
            .runs(
                call ->
                    call.show(
                        call.values().has(ANY_CONTRACT)
                            ? statements.ledger(call.caller(), call.contract())
                            : statements.ledger(call.caller()))),
        Command.of(
                Command.Group.MONEY,
                "debts",
                "契約の未収の債権を古い順に一覧する",
                "List a contract's open debts, oldest first")
            .contract()
            .listing()
            .example("debts C0001")
            .runs(call -> call.show(statements.debts(call.caller(), call.contract()))),
        Command.of(
                Command.Group.MONEY,
                "balances",
                "残高のある契約を一覧する",
                "List the contracts that have a balance or a deposit")
            .option(ONLY)
            .listing()
            .example("balances --only credit")
            .runs(call -> call.show(statements.balances(call.caller(), holding(call)))),
        Command.of(
                Command.Group.MONEY,
                "aged",
                "未収金を延滞日数別に一覧する（年齢調べ）",
                "List debt by how long it is overdue")
            .listing()
            .example("aged")
            .runs(call -> call.show(statements.aged(call.caller()))),
        Command.of(
                Command.Group.MONEY,
                "remind",
                "支払期日を過ぎた債権を督促する",
                "Make reminders for overdue debts")
            .argument("CONTRACT", ANY_CONTRACT)
            .option(AFTER)
            .option(WITHIN)
            .flag(NO_FEE)
            .previewable()
            .listing()
            .details(
                "契約を省くと、まだ督促していない延滞債権のあるすべての契約が対象です。約款の手数料は次の請求書に載ります。",
                "Without a contract, all that have an overdue debt which no reminder has named yet. The terms' fee goes on the next invoice.")
            .example("remind --dry-run")
            .example("remind C0001 --no-fee")
            .runs(this::remind),
        Command.of(
                Command.Group.MONEY,
                "reminders",
                "その月の督促を一覧する",
                "List the reminders made in a month")
            .month()
            .listing()
            .example("reminders 2025-08")
            .runs(call -> call.show(reminders.list(call.caller(), call.month()))));
  }

  private void remind(Call call) {
    Values values = call.values();
    Reminders.Policy usual = Reminders.Policy.USUAL;
    Reminders.Policy policy =
        new Reminders.Policy(
            values.has(AFTER) ? (int) values.integer(AFTER) : usual.afterDays(),
            values.has(WITHIN) ? (int) values.integer(WITHIN) : usual.daysToPay(),
            !values.isYes(NO_FEE));
    if (values.has(ANY_CONTRACT)) {
      call.show(reminders.remind(call.caller(), call.contract(), policy));
    } else {
      Listing<Reminder> made = reminders.remindAll(call.caller(), policy);
      call.show(made);
      call.say(Text.of("督促: {0} 件", "Reminders: {0}", made.rows().count()));
    }
  }

  private static LedgerStore.Holding holding(Call call) {
    return LedgerStore.Holding.valueOf(
        call.values().textOr(ONLY, "anything").toUpperCase(Locale.ROOT));
  }
}
