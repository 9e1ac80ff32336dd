package jp.kenshin.console.internal.documents;

import static jp.kenshin.console.internal.command.SharedFields.ANY_CONTRACT;
import static jp.kenshin.console.internal.command.SharedFields.NO_FEE;
import static jp.kenshin.console.internal.command.SharedFields.OUT;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.InvoicePrinting;
import jp.kenshin.office.documents.PaymentPrinting;
import jp.kenshin.office.documents.Press;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.retailers.Retailers;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints invoices and the other documents. */
@Component
public final class DocumentCommands implements CommandSource {
  static final Field DOCUMENT =
      Field.of("document_no", "書類番号または請求番号", "Document or invoice number", FieldType.CODE)
          .required();
  private static final Field EDITION =
      Field.of("edition", "版（既定は最新）", "Edition; by default the latest", FieldType.INTEGER)
          .between("1", "9999");
  private static final Field ENTRY =
      Field.of(
              "entry",
              "入金の記帳番号（既定は最新の入金）",
              "The payment's ledger entry; by default the latest",
              FieldType.INTEGER)
          .between("1", "999999");
  private static final Field FROM =
      Field.of("from", "期間の初日", "First day", FieldType.DATE).required();
  private static final Field TO = Field.of("to", "期間の末日", "Last day", FieldType.DATE).required();
  private static final Field ON =
      Field.of(
          "on",
          "督促した日（既定は業務日付）",
          "The day they were made; by default the business date",
          FieldType.DATE);

  private final Retailers retailers;
  private final Documents documents;
  private final InvoicePrinting invoices;
  private final PaymentPrinting payments;

  @Activate
  public DocumentCommands(
      @Reference Retailers retailers,
      @Reference Documents documents,
      @Reference InvoicePrinting invoices,
      @Reference PaymentPrinting payments) {
    this.retailers = retailers;
    this.documents = documents;
    this.invoices = invoices;
    this.payments = payments;
  }

  @Override
  public List<Command> commands() {
    return Stream.of(forInvoices(), forPayments(), forTheOffice()).flatMap(List::stream).toList();
  }

  private List<Command> forInvoices() {
    return List.of(
        printing("pdf", "請求月の請求書を 1 通ずつ PDF にする", "Write a PDF for each invoice of a bill month")
            .month()
            .details(
                "事業者情報（import retailers）が必要です。--out がなければデータフォルダーの documents に書きます。",
                "It needs import retailers. Without --out, files go to documents in the data folder.")
            .example("pdf 2025-07 --out invoices")
            .runs(
                call ->
                    call.show(invoices.month(call.caller(), call.month(), call.pathOrNull(OUT)))),
        printing(
                "document print",
                "請求書や作成済みの書類を 1 通、同じ内容で出力する",
                "Print one invoice or filed document, as it was")
            .argument("NUMBER", DOCUMENT)
            .option(EDITION)
            .example("document print C0001-20250601-1 --out copies")
            .runs(
                call ->
                    call.show(
                        documents
                            .reprint(
                                call.caller(),
                                call.values().text(DOCUMENT),
                                number(call, EDITION),
                                call.pathOrNull(OUT))
                            .outcome())),
        printing(
                "document reissue",
                "請求書を現在の宛名と事業者情報で再発行する",
                "Reissue an invoice with today's names and addresses")
            .argument("INVOICE", DOCUMENT)
            .flag(NO_FEE)
            .example("document reissue C0001-20250601-1 --no-fee")
            .runs(this::reissue));
  }

  private List<Command> forPayments() {
    return List.of(
        printing("document receipt", "領収書を作る", "Print a receipt")
            .contract()
            .option(ENTRY)
            .example("document receipt C0001")
            .runs(
                call ->
                    call.show(
                        payments
                            .receipt(
                                call.caller(),
                                call.contract(),
                                number(call, ENTRY),
                                call.pathOrNull(OUT))
                            .outcome())),
        printing("document certificate", "支払証明書を作る", "Print a payment certificate")
            .contract()
            .option(FROM)
            .option(TO)
            .flag(NO_FEE)
            .example("document certificate C0001 --from 2025-01-01 --to 2025-12-31")
            .runs(this::certificate),
        printing(
                "document reminder",
                "remind で作った督促状を PDF にする",
                "Print the reminders that remind made")
            .argument("CONTRACT", ANY_CONTRACT)
            .option(ON)
            .details(
                "契約を指定すればその最新の 1 通、しなければその日のすべてです。",
                "A contract's latest, or without one all of the day's.")
            .example("document reminder --out reminders")
            .runs(this::reminders));
  }

  private List<Command> forTheOffice() {
    return List.of(
        Command.of(Command.Group.DOCUMENTS, "documents", "作成済みの書類を一覧する", "List the filed documents")
            .argument("CONTRACT", ANY_CONTRACT)
            .listing()
            .example("documents C0001")
            .runs(call -> call.show(documents.list(call.caller(), call.contractOrNull()))),
        Command.of(
                Command.Group.DOCUMENTS, "retailers", "事業者情報を一覧する", "List the retailers' details")
            .listing()
            .example("retailers --csv")
            .runs(call -> call.show(retailers.list(call.caller()))),
        SettingsCommand.of(
            Command.of(
                    Command.Group.DOCUMENTS,
                    "document settings",
                    "書類の言語とフォントを表示・変更する",
                    "Show or change the language and font of documents")
                .example("document settings --language en"),
            Press.SETTINGS,
            documents::settings,
            documents::saveSettings));
  }

  private void reissue(Call call) {
    InvoiceNumber number = InvoiceNumber.parse(call.values().text(DOCUMENT));
    call.show(
        invoices
            .reissue(call.caller(), number, !call.values().isYes(NO_FEE), call.pathOrNull(OUT))
            .outcome());
  }

  private void certificate(Call call) {
    Days days = new Days(call.values().date(FROM), call.values().date(TO));
    boolean chargeFee = !call.values().isYes(NO_FEE);
    call.show(
        payments
            .certificate(call.caller(), call.contract(), days, chargeFee, call.pathOrNull(OUT))
            .outcome());
  }

  private void reminders(Call call) {
    Caller caller = call.caller();
    if (call.values().has(ANY_CONTRACT)) {
      call.show(payments.reminder(caller, call.contract(), call.pathOrNull(OUT)).outcome());
    } else {
      LocalDate day = call.values().findDate(ON).orElse(caller.today());
      call.show(payments.reminders(caller, day, call.pathOrNull(OUT)));
    }
  }

  private static OptionalInt number(Call call, Field field) {
    return call.values().has(field)
        ? OptionalInt.of((int) call.values().integer(field))
        : OptionalInt.empty();
  }

  private static Command printing(String words, String ja, String en) {
    return Command.of(Command.Group.DOCUMENTS, words, ja, en).option(OUT).listing();
  }
}
