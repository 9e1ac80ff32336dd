package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.util.OptionalInt;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.MoneyErrands;
import jp.kenshin.desktop.internal.errands.WorkflowErrands;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.PaymentPrinting;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.receivables.Payments;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.workflows.Workflows;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** A contract's ledger and its deposit. */
@Creatable
public final class MoneyTabs {
  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private MoneyErrands money;
  @Inject private WorkflowErrands steps;
  @Inject private Statements statements;
  @Inject private Workflows workflows;
  @Inject private PaymentPrinting printing;

  void ledger(Composite parent, String id) {
    Text receipt = Text.of("領収書", "Receipt");

    new ListingTable<Entry>(parent, desk)
        .titled(Text.of("記帳（新しい順）", "Entries, newest first"))
        .action(
            receipt,
            entry -> entry.kind() == EntryKind.PAYMENT && !entry.isReversal(),
            entry ->
                wizards.open(
                    Asked.printing(
                        receipt,
                        (caller, folder) ->
                            printing.receipt(caller, id, OptionalInt.of(entry.seq()), folder))))
        .action(
            Text.of("取り消す…", "Reverse…"),
            Payments::isReversible,
            entry -> wizards.open(money.reverse(entry)))
        .button(Text.of("入金…", "Payment…"), () -> wizards.open(money.pay(id)))
        .onOpen(entry -> InvoiceNumber.tryParse(entry.reference()).ifPresent(navigator::invoice))
        .without("contract_id", "tax", "reverses", "description")
        .whenEmpty(Icon.YEN, Text.of("記帳はまだありません。", "Nothing has been posted yet."))
        .tall(260)
        .of(caller -> Lists.newestFirst(entries(caller, id)));
    new ListingTable<Debt>(parent, desk)
        .titled(Text.of("未払（入金が充当される順）", "Open debts, in the order that a payment clears them"))
        .without("kind")
        .tinted(debt -> debt.isOverdueOn(desk.today()) ? Palette.BAD : Palette.INK)
        .whenEmpty(Icon.DONE, Text.of("未払はありません。", "Nothing is owed."))
        .of(caller -> statements.debts(caller, id));
  }

  void deposit(Composite parent, String id) {
    Composite head = Ui.grid(parent, 1, 0, 0);
    Live.in(
        head,
        desk,
        caller ->
            Text.of(
                "状態: {0}　預り残高: {1}",
                "State: {0}. Held now: {1}.",
                workflows.position(caller, id, Workflow.DEPOSIT).state(),
                Words.yen(statements.account(caller, id).deposit())),
        state ->
            Ui.primary(
                Lead.of(head, state),
                Text.of("保証金の手続…", "Deposit steps…"),
                () -> steps.open(id, Workflow.DEPOSIT)));
    new ListingTable<Entry>(parent, desk)
        .without("contract_id", "tax", "due", "reverses", "balance", "description")
        .whenEmpty(Icon.LOCK, Text.of("保証金を預かったことはありません。", "No deposit was ever taken."))
        .of(
            caller ->
                Lists.only(
                    entries(caller, id),
                    entry -> entry.kind().code().startsWith(EntryKind.DEPOSIT.code())));
  }

  private Listing<Entry> entries(Caller caller, String id) {
    return Lists.worded(statements.ledger(caller, id), "kind", Words::capitalised);
  }
}
