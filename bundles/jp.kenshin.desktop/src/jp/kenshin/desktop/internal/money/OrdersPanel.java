package jp.kenshin.desktop.internal.money;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.OrderStore;
import jp.kenshin.office.bank.Orders;
import jp.kenshin.office.bank.Owed;
import jp.kenshin.office.bank.Refunds;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** The files that went to the bank, for direct debits or for refunds. */
@Creatable
public final class OrdersPanel {
  private static final Field TRANSFER_DAY =
      Field.of(
          "day", "振込日（空欄なら翌営業日）", "Transfer date (empty for the next bank day)", FieldType.DATE);
  private static final Field ONLY =
      Field.of(
          "contract_id",
          "この契約だけ（空欄なら未回答のすべて）",
          "Only this contract (empty for all unanswered)",
          FieldType.CODE);

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private Orders orders;
  @Inject private Refunds refunds;

  public void build(Composite parent, BankOrder.Kind kind) {
    new ListingTable<OrderStore.Summary>(parent, desk)
        .titled(Text.of("作成済みのファイル", "Files written"))
        .action(Text.of("明細", "Lines"), one -> lines(one.order().number()))
        .action(Text.of("もう一度書き出す…", "Write it again…"), one -> copy(one.order().number()))
        .action(
            Text.of("取り消す…", "Cancel it…"),
            one -> one.requested() > 0,
            one -> cancel(one.order().number()))
        .onOpen(one -> lines(one.order().number()))
        .whenEmpty(
            Icon.DOCUMENT,
            Text.of("銀行向けのファイルはまだ作っていません。", "No file has been written for the bank yet."))
        .of(caller -> orders.list(caller, kind));
  }

  void refunds(Composite parent) {
    Errand export =
        Errand.of(
                Text.of("返金の振込ファイル", "Refunds by bulk transfer"),
                Text.of("ファイルを作る", "Write the files"),
                (caller, given) -> {
                  Path folder = Prompts.requiredFolder(given);
                  return Answer.of(
                          refunds
                              .export(caller, List.of(), given.dateOrNull(TRANSFER_DAY), folder)
                              .outcome())
                      .in(folder);
                })
            .asking(Prompts.FOLDER.required(), TRANSFER_DAY)
            .paced(Errand.Pace.PREVIEWED);
    Text skip = Text.of("ほかの方法で返金済み", "Paid some other way");
    ListingTable<Owed> table =
        new ListingTable<Owed>(parent, desk)
            .titled(Text.of("返金するもの", "Refunds due"))
            .action(
                skip,
                owed -> !owed.deposits().isEmpty(),
                owed ->
                    wizards.open(
                        Errand.simple(
                            skip,
                            Asked.SAVE,
                            (caller, given) -> refunds.skip(caller, owed.contract().id()))))
            .whenEmpty(Icon.DONE, Text.of("返金するものはありません。", "No refund is due."))
            .linking(
                "contract_id",
                owed -> navigator.open(Place.CONTRACT, owed.contract().id(), "ledger"))
            .of(refunds::due);
    Ui.primary(
        table.bar(), Text.of("振込ファイルを作る…", "Write the refund file…"), () -> wizards.open(export));
    build(parent, BankOrder.Kind.REFUND);
  }

  private void lines(long number) {
    Text title = Text.of("依頼 {0} の明細", "The lines of order {0}", number);
    wizards.open(Errand.listing(title, caller -> orders.items(caller, number)));
  }

  private void copy(long number) {
    wizards.open(
        Errand.simple(
                Text.of("依頼 {0} をもう一度書き出す", "Write order {0} again", number),
                Asked.SAVE,
                (caller, given) -> orders.copy(caller, number, Prompts.requiredFolder(given)))
            .asking(Prompts.FOLDER.required())
            .paced(Errand.Pace.AT_ONCE));
  }

  private void cancel(long number) {
    wizards.open(
        Errand.simple(
                Text.of("依頼 {0} を取り消す", "Cancel order {0}", number),
                Text.of("取り消す", "Cancel the lines"),
                (caller, given) ->
                    orders.cancel(caller, number, given.has(ONLY) ? given.text(ONLY) : null))
            .about(Text.of("銀行へは別に連絡してください。", "The bank must be told separately."))
            .asking(ONLY)
            .paced(Errand.Pace.PREVIEWED));
  }
}
