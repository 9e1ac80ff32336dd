package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Offers;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.DocumentStore;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.PaymentPrinting;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.mail.Delivery;
import jp.kenshin.office.mail.Mailings;
import jp.kenshin.office.settlement.Quote;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.workflows.Letter;
import jp.kenshin.office.workflows.Letters;
import jp.kenshin.office.workflows.Position;
import jp.kenshin.office.workflows.Workflows;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** A contract's invoices, and the other papers that were or can be made for it. */
@Creatable
public final class PaperTabs {

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private Invoices invoices;
  @Inject private Documents documents;
  @Inject private Letters letters;
  @Inject private PaymentPrinting payments;
  @Inject private Mailings mailings;
  @Inject private Workflows workflows;

  void invoices(Composite parent, String id) {
    new ListingTable<InvoiceStore.Standing>(parent, desk)
        .tinted(one -> one.isCurrent() ? Palette.INK : Palette.MUTED)
        .whenEmpty(Icon.DOCUMENT, Text.of("請求書はまだありません。", "There is no invoice yet."))
        .linking("invoice_no", one -> navigator.invoice(one.invoice().number()))
        .of(caller -> Lists.newestFirst(invoices.history(caller, id)));
  }

  void documents(Composite parent, String id) {
    Text again = Text.of("もう一度印刷", "Print again");
    Text mail = Text.of("メールで送る", "Send by e-mail");
    new ListingTable<DocumentStore.Summary>(parent, desk)
        .titled(Text.of("作成済みの書類", "Documents on file"))
        .action(
            again,
            one ->
                wizards.open(
                    Asked.printing(
                        again,
                        (caller, folder) ->
                            documents.reprint(
                                caller, one.number(), OptionalInt.of(one.edition()), folder))))
        .action(
            mail,
            one ->
                wizards.open(
                    Errand.simple(
                        mail,
                        Text.of("送信する", "Send"),
                        (caller, given) -> mailings.one(caller, one.number(), false).outcome())))
        .button(Text.of("書類を作る…", "Make a document…"), () -> offer(id))
        .without("contract_id")
        .whenEmpty(Icon.DOCUMENT, Text.of("書類はまだ作っていません。", "No document has been made yet."))
        .of(caller -> documents.list(caller, id));
    new ListingTable<Delivery>(parent, desk)
        .titled(Text.of("メールの記録", "Mail sent"))
        .without("contract_id")
        .whenEmpty(Icon.TRAY, Text.of("メールは送っていません。", "No mail was sent."))
        .of(caller -> mailings.log(caller, id));
  }

  private void offer(String id) {
    wizards.offer(
        Text.of("書類を作る", "Make a document"),
        caller -> {
          List<Errand> errands = new ArrayList<>();
          for (Letter letter : letters.available(caller, id)) {
            errands.add(
                Asked.printing(
                    Words.capitalised(letter),
                    (acting, folder) -> letters.print(acting, id, letter, folder)));
          }
          errands.add(
              Asked.printing(
                  Text.of("最新の入金の領収書", "Receipt for the latest payment"),
                  (acting, folder) -> payments.receipt(acting, id, OptionalInt.empty(), folder)));
          errands.add(
              Asked.printing(
                  Text.of("最新の督促状", "The latest reminder"),
                  (acting, folder) -> payments.reminder(acting, id, folder)));
          errands.add(certificate(id));
          workflows.position(caller, id, Workflow.SETTLEMENT).options().stream()
              .filter(option -> option.isAllowed() && option.step().name().equals(Quote.NAME))
              .forEach(option -> errands.add(quote(id, option)));
          return Offers.of(Words.contract(id), errands);
        });
  }

  private Errand certificate(String id) {
    return Errand.of(
            Text.of("支払証明書", "Certificate of payments"),
            Asked.PRINT,
            (caller, given) ->
                Answer.of(
                    payments.certificate(
                        caller,
                        id,
                        Asked.days(given),
                        given.isYes(Asked.CHARGE_FEE),
                        Prompts.folder(given))))
        .asking(Asked.FROM, Asked.TO, Asked.CHARGE_FEE, Prompts.FOLDER)
        .from(Asked.TO, desk.today())
        .from(Asked.CHARGE_FEE, "yes")
        .paced(Errand.Pace.PREVIEWED);
  }

  private Errand quote(String id, Position.Option option) {
    return Errand.of(
            Text.of("解約時の見積書", "Quote for leaving"),
            Asked.PRINT,
            (caller, given) ->
                Answer.of(
                    letters.printQuote(
                        caller, id, given.only(option.fields()), Prompts.folder(given))))
        .asking(Stream.concat(option.fields().stream(), Stream.of(Prompts.FOLDER)).toList())
        .from(option.suggested())
        .paced(Errand.Pace.AT_ONCE);
  }
}
