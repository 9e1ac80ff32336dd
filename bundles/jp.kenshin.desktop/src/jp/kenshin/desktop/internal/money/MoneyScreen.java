package jp.kenshin.desktop.internal.money;

import jakarta.inject.Inject;
import java.time.YearMonth;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.MoneyErrands;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.MonthPicker;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.Incoming;
import jp.kenshin.office.bank.Transfers;
import jp.kenshin.office.documents.PaymentPrinting;
import jp.kenshin.office.ledger.Balance;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.receivables.Reminder;
import jp.kenshin.office.receivables.Reminders;
import jp.kenshin.office.receivables.Statements;
import org.eclipse.swt.widgets.Composite;

/** What customers owe and have paid. */
public final class MoneyScreen extends Screen {
  @Inject private Wizards wizards;
  @Inject private MoneyErrands errands;
  @Inject private MatchingPanel matching;
  @Inject private OrdersPanel orders;
  @Inject private Statements statements;
  @Inject private Reminders reminders;
  @Inject private PaymentPrinting printing;
  @Inject private Transfers transfers;

  @Override
  protected void build(Page page) {
    page.title(Place.MONEY, Text.of("入金は古い債権から充当されます。", "A payment clears the oldest debt first."));
    tabs(page.body())
        .add("aged", Text.of("未収金", "Debts by age"), this::aged)
        .add("matching", Text.of("入金消込", "Matching"), matching::build)
        .add("transfers", Text.of("振込の履歴", "Transfers received"), this::transfers)
        .add("reminders", Text.of("督促", "Reminders"), this::reminders)
        .add("refunds", Text.of("返金", "Refunds"), orders::refunds)
        .add("ledger", Text.of("元帳", "Ledger"), this::ledger);
  }

  private void aged(Composite parent) {
    new ListingTable<Balance>(parent, desk)
        .titled(Text.of("業務日付時点の未収金", "Owed on the business date"))
        .action(
            Text.of("入金…", "Payment…"), row -> wizards.open(errands.pay(row.head().contractId())))
        .action(
            Text.of("督促…", "Remind…"), row -> wizards.open(errands.remind(row.head().contractId())))
        .action(
            Text.of("貸倒処理…", "Write off…"),
            row -> wizards.open(errands.writeOff(row.head().contractId())))
        .whenEmpty(Icon.DONE, Text.of("未収金はありません。", "Nobody owes anything."))
        .linking(
            "contract_id", row -> navigator.open(Place.CONTRACT, row.head().contractId(), "ledger"))
        .of(statements::aged);
  }

  private void transfers(Composite parent) {
    ListingTable<Incoming> table = new ListingTable<>(parent, desk);
    MonthPicker month = new MonthPicker(table.bar(), YearMonth.from(desk.today()), table::reload);
    Text undo = Text.of("消込を取り消す", "Undo the match");
    table
        .action(
            undo,
            one -> !one.shares().isEmpty() || one.state() == Incoming.State.DISMISSED,
            one ->
                wizards.open(
                    Errand.simple(
                        undo,
                        Text.of("取り消す", "Undo"),
                        (caller, given) -> transfers.unassign(caller, one.number()))))
        .without("origin", "message")
        .whenEmpty(
            Icon.YEN, Text.of("この月に受け取った振込はありません。", "No transfer was received in this month."))
        .of(caller -> transfers.received(caller, month.month()));
  }

  private void reminders(Composite parent) {
    ListingTable<Reminder> table = new ListingTable<>(parent, desk);
    MonthPicker month = new MonthPicker(table.bar(), YearMonth.from(desk.today()), table::reload);
    Errand print =
        Errand.of(
                Text.of("業務日付の督促状を印刷する", "Print the business date's reminders"),
                Asked.PRINT,
                (caller, given) ->
                    Answer.of(
                            printing
                                .reminders(caller, caller.today(), Prompts.folder(given))
                                .outcome())
                        .in(Prompts.folder(given)))
            .asking(Prompts.FOLDER)
            .paced(Errand.Pace.AT_ONCE);
    table
        .button(Text.of("督促状の PDF…", "Print the letters…"), () -> wizards.open(print))
        .whenEmpty(Icon.DOCUMENT, Text.of("この月の督促はありません。", "No reminder was made in this month."))
        .linking(
            "contract_id",
            one -> navigator.open(Place.CONTRACT, one.entry().contractId(), "ledger"))
        .of(caller -> reminders.list(caller, month.month()));
    Ui.primary(
        table.bar(), Text.of("一括で督促…", "Remind all…"), () -> wizards.open(errands.remindAll()));
  }

  private void ledger(Composite parent) {
    new ListingTable<Entry>(parent, desk)
        .without("tax", "reverses", "description", "basis")
        .whenEmpty(Icon.YEN, Text.of("記帳はまだありません。", "Nothing has been posted yet."))
        .linking(
            "contract_id", entry -> navigator.open(Place.CONTRACT, entry.contractId(), "ledger"))
        .of(caller -> Lists.worded(statements.ledger(caller), "kind", Words::capitalised));
  }
}
