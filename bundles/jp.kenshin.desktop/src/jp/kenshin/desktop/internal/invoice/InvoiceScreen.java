package jp.kenshin.desktop.internal.invoice;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.BillingErrands;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextLink;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Answer;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Offers;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.InvoicePrinting;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceView;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.mail.Mailings;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** An invoice as a clerk explains it to its customer. */
public final class InvoiceScreen extends Screen {
  @Inject private Wizards wizards;
  @Inject private BillingErrands billing;
  @Inject private Invoices invoices;
  @Inject private InvoicePrinting printing;
  @Inject private Mailings mailings;

  @Override
  protected void build(Page page) {
    InvoiceNumber number = InvoiceNumber.parse(subject());
    page.title(Text.plain(subject()), Text.EMPTY);
    Ui.button(
        page.actions(),
        Text.of("契約を開く", "Open the contract"),
        () -> navigator.contract(number.contractId()));
    Ui.button(page.actions(), Text.of("その他…", "More…"), () -> more(number));
    Text save = Text.of("PDF を保存", "Save the PDF");
    Ui.button(
        page.actions(),
        Text.of("PDF を保存…", "Save the PDF…"),
        () ->
            wizards.open(
                Asked.printing(save, (caller, folder) -> printing.one(caller, number, folder))));
    Ui.primary(
        page.actions(),
        Text.of("PDF を開く", "Open the PDF"),
        () ->
            desk.jobs()
                .run(
                    page.body(),
                    Asked.PRINT,
                    caller -> printing.one(caller, number, null),
                    printout -> FilePrompts.launch(printout.file(), page.banner()),
                    page.banner()::refuse));
    Composite body = new Scroller(page.body()).body();
    Live.in(body, desk, caller -> invoices.explain(caller, number), view -> show(page, body, view));
  }

  private void show(Page page, Composite body, InvoiceView view) {
    Invoice invoice = view.invoice();
    page.title(
        Text.of(
            "{0} 様　{1}分", "{0}, {1}", invoice.addressee().name(), Words.month(invoice.billMonth())),
        Words.dotted(Text.plain(subject()), invoice.ratedOn().planName()));
    if (!view.isCurrent()) {
      Banner.of(
          body,
          Tone.WARN,
          Text.of("この請求書は訂正または取消されています。", "This invoice has been corrected or cancelled."));
    } else if (!view.explanation().flags().isEmpty()) {
      Composite flag = Banner.of(body, Tone.WARN, Text.join("\n", view.explanation().flags()));
      Ui.button(
          flag,
          Text.of("確認済みにする", "Mark as reviewed"),
          () -> wizards.open(billing.review(invoice.number())));
    }
    summary(Ui.card(body), invoice);
    Invoice.Replacement replaces = invoice.replaces();
    if (replaces != null) {
      Composite card = Ui.card(body);
      Composite head = Ui.row(card);
      Ui.paragraph(
          head,
          Text.of("前の版との差（{0}）", "Difference from the revision before ({0})", replaces.how()),
          Style.HEADING);
      new TextLink(
          head, Text.plain(replaces.old().toString()), () -> navigator.invoice(replaces.old()));
      Lines.changes(card, view.changes());
    }
    Composite card = Ui.card(body);
    Composite head = Ui.row(card);
    Ui.paragraph(head, Text.of("内訳", "Lines"), Style.HEADING);
    new TextLink(
        head,
        Text.of("表で見る・書き出す", "As a table, to export"),
        () -> wizards.open(Errand.listing(Text.plain(subject()), caller -> view.lines())));
    Lines.explained(card, view);
  }

  private static void summary(Composite card, Invoice invoice) {
    Composite row = Ui.grid(card, 5, 28, 0);
    figure(row, Text.of("請求額（税込）", "Total, with tax"), Words.yen(invoice.total()), Style.FIGURE);
    figure(
        row, Text.of("使用量", "Usage"), Text.plain(invoice.totals().kwh().toString()), Style.HEADING);
    figure(
        row,
        Text.of("使用期間（{0} 日）", "Period ({0} days)", invoice.days().count()),
        invoice.days(),
        Style.HEADING);
    figure(row, Text.of("発行日", "Issued"), Text.plain(invoice.issued().toString()), Style.HEADING);
    figure(row, Text.of("支払期日", "Due"), Text.plain(invoice.due().toString()), Style.HEADING);
    Demand demand = invoice.totals().demand();
    if (demand != null) {
      Ui.paragraph(
          card,
          Text.of(
              "契約電力 {0}　最大需要電力 {1}　力率 {2}",
              "Contract power {0}, maximum demand {1}, power factor {2}",
              demand.contractPower(),
              demand.maximum(),
              Objects.toString(demand.powerFactor(), "–")),
          Style.QUIET);
    }
  }

  private static void figure(Composite row, Text caption, Labelled value, Style style) {
    Composite cell = Ui.grid(row, 1, 0, 0);
    Ui.label(cell, caption, Style.CAPTION);
    ((GridData) Ui.label(cell, value, style).getLayoutData()).grabExcessVerticalSpace = true;
  }

  private void more(InvoiceNumber number) {
    wizards.offer(
        Text.of("請求書 {0}", "Invoice {0}", number),
        asking ->
            Offers.of(
                Text.EMPTY,
                List.of(
                    billing.rebill(
                        invoices.explain(asking, number).invoice().billMonth(),
                        number.contractId()),
                    Errand.simple(
                        Text.of("メールで送る", "Send by e-mail"),
                        Text.of("送信する", "Send"),
                        (caller, given) ->
                            mailings.one(caller, number.toString(), false).outcome()),
                    Errand.of(
                            Text.of("今の宛名で再発行する", "Reissue under today's name and address"),
                            Asked.PRINT,
                            (caller, given) ->
                                Answer.of(
                                    printing.reissue(
                                        caller,
                                        number,
                                        given.isYes(Asked.CHARGE_FEE),
                                        Prompts.folder(given))))
                        .asking(Asked.CHARGE_FEE, Prompts.FOLDER)
                        .from(Asked.CHARGE_FEE, "yes")
                        .paced(Errand.Pace.PREVIEWED))));
  }
}
