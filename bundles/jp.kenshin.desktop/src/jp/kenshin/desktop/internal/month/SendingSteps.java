package jp.kenshin.desktop.internal.month;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.function.Supplier;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.money.OrdersPanel;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.bank.BankOrder;
import jp.kenshin.office.bank.Debits;
import jp.kenshin.office.documents.InvoicePrinting;
import jp.kenshin.office.mail.Delivery;
import jp.kenshin.office.mail.Mailings;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** The steps that send something out: the invoices to customers, and the debit file to the bank. */
@Creatable
public final class SendingSteps {
  private static final Field DEBIT_DAY =
      Field.of(
          "day",
          "引落日（空欄なら各請求の支払期日）",
          "Debit date (empty for each invoice's due date)",
          FieldType.DATE);

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private InvoicePrinting printing;

  @Inject private Mailings mailings;
  @Inject private Debits debits;
  @Inject private OrdersPanel orders;

  void documents(Composite parent, Supplier<YearMonth> month) {
    Composite buttons =
        Lead.of(
            parent,
            Text.of(
                "請求書ごとに PDF を作り、メールアドレスのあるお客さまには 1 回だけ送ります。",
                "Make a PDF of each invoice, and mail it, once, to the customers who have an address."));
    Ui.button(
        buttons, Text.of("メールで送る…", "Send by e-mail…"), () -> wizards.open(mail(month.get())));
    Ui.primary(
        buttons, Text.of("PDF を作る…", "Make the PDFs…"), () -> wizards.open(print(month.get())));
    new ListingTable<Delivery>(parent, desk)
        .titled(Text.of("届いていない・結果が不明なメール", "Mail that failed or is in doubt"))
        .action(
            Text.of("もう一度送る", "Send again"),
            one ->
                wizards.open(
                    Errand.simple(
                        Text.of("もう一度送る", "Send again"),
                        Text.of("送信する", "Send"),
                        (caller, given) -> mailings.one(caller, one.document(), true).outcome())))
        .action(
            Text.of("届いたことにする", "Mark as delivered"),
            one ->
                wizards.open(
                    Errand.simple(
                        Text.of("届いたことにする", "Mark as delivered"),
                        Asked.SAVE,
                        (caller, given) -> mailings.confirm(caller, one.document()))))
        .whenEmpty(Icon.DONE, Text.of("対応が必要なメールはありません。", "No message needs you."))
        .linking("contract_id", one -> navigator.contract(one.contractId()))
        .of(mailings::unsettled);
  }

  void debits(Composite parent, Supplier<YearMonth> month) {
    Composite buttons =
        Lead.of(
            parent,
            Text.of(
                "全銀形式の依頼ファイルを、小売事業者と引落日ごとに作ります。依頼中の債権は二度と入りません。",
                "Write a Zengin request for each retailer and debit date. A debt that is already requested never goes in again."));
    Ui.primary(
        buttons,
        Text.of("依頼ファイルを作る…", "Write the debit file…"),
        () -> wizards.open(export(month.get())));
    orders.build(parent, BankOrder.Kind.DEBIT);
  }

  private Errand print(YearMonth month) {
    return Errand.of(
            Text.of("{0}分の請求書 PDF", "Invoice PDFs for {0}", Words.month(month)),
            Asked.PRINT,
            (caller, given) ->
                Answer.of(printing.month(caller, month, Prompts.folder(given)).outcome())
                    .in(Prompts.folder(given)))
        .about(
            Text.of(
                "空欄なら、データフォルダーの documents に保存します。",
                "Left empty, they go to the data folder's documents."))
        .asking(Prompts.FOLDER)
        .paced(Errand.Pace.AT_ONCE);
  }

  private Errand mail(YearMonth month) {
    return Errand.simple(
            Text.of("{0}分の請求書を送る", "Mail the invoices for {0}", Words.month(month)),
            Text.of("送信する", "Send"),
            (caller, given) -> mailings.month(caller, month).outcome())
        .paced(Errand.Pace.PREVIEWED);
  }

  private Errand export(YearMonth month) {
    return Errand.of(
            Text.of("{0}分の口座振替", "Direct debits for {0}", Words.month(month)),
            Text.of("ファイルを作る", "Write the files"),
            (caller, given) -> {
              Path folder = Prompts.requiredFolder(given);
              return Answer.of(
                      debits.export(caller, month, given.dateOrNull(DEBIT_DAY), folder).outcome())
                  .in(folder);
            })
        .asking(Prompts.FOLDER.required(), DEBIT_DAY)
        .paced(Errand.Pace.PREVIEWED);
  }
}
