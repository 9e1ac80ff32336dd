package jp.kenshin.office.mail;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.Documents;
import jp.kenshin.office.documents.Filed;
import jp.kenshin.office.documents.InvoiceArchive;
import jp.kenshin.office.documents.MonthOfInvoices;
import jp.kenshin.office.documents.Press;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sends documents by e-mail, each once. */
@Component(service = Mailings.class)
public final class Mailings {
  private static final Columns<Delivery> COLUMNS =
      Columns.of(Delivery.class)
          .cell("at", "日時", "Time", Cell.Kind.TEXT, delivery -> Cell.moment(delivery.at()))
          .text("document_no", "書類番号", "Document", Delivery::document)
          .contract(Delivery::contractId)
          .text("address", "宛先", "To", Delivery::address)
          .coded("state", "状態", "State", Delivery::state)
          .text("user", "担当者", "User", Delivery::user)
          .text("detail", "サーバーの応答", "Server's answer", Delivery::detail);

  private final Office office;
  private final Documents documents;
  private final Mailer mailer;

  @Activate
  public Mailings(
      @Reference Office office, @Reference Documents documents, @Reference Mailer mailer) {
    this.office = office;
    this.documents = documents;
    this.mailer = mailer;
  }

  /**
   * Sends a bill month's current invoices to the contracts that have an address. Safe to repeat.
   */
  public BatchResult month(Caller caller, YearMonth month) {
    Action action = Action.of("mail", month.toString());
    office.authorize(caller, action);
    MonthOfInvoices billed = office.read(caller, tx -> MonthOfInvoices.read(tx, month));
    Press press = documents.press(caller);
    try (MailRun run = new MailRun(office, caller, mailer, press)) {
      billed.forEachChunk(
          caller,
          Text.of("メールを送信中", "Sending e-mail"),
          ids -> {
            List<Filed> filed =
                office.write(
                    caller,
                    action,
                    tx ->
                        new InvoiceArchive(tx, caller)
                            .of(billed, run.addressed(tx, ids), press.setbacks()));
            run.send(filed, false);
          });
      return run.result();
    }
  }

  /** Sends an invoice or any filed document. Only with {@code again} is one sent a second time. */
  public BatchResult one(Caller caller, String number, boolean again) {
    try (MailRun run = new MailRun(office, caller, mailer, documents.press(caller))) {
      Filed filed =
          office.write(
              caller,
              Action.of("mail", number),
              tx -> {
                Filed found = Documents.find(tx, caller, number);
                if (run.addressed(tx, List.of(found.contractId())).isEmpty()) {
                  throw Refusal.of(
                      "契約 {0} にメールアドレス（email）がありません。契約に登録してください",
                      "The contract {0} has no email; add one to it", found.contractId());
                }
                return found;
              });
      run.send(List.of(filed), again);
      return run.result();
    }
  }

  /** Records that an uncertain message did arrive, or that a failed one was delivered otherwise. */
  public Outcome confirm(Caller caller, String number) {
    return office.write(
        caller,
        Action.of("mail confirm", number),
        tx -> {
          DeliveryStore store = tx.store(DeliveryStore.class);
          Delivery last = store.latest(List.of(number)).get(number);
          if (last == null) {
            throw Refusal.of(
                "書類 {0} を送信した記録はありません（一覧は mail log）",
                "There was no attempt to send {0}; see mail log", number);
          }
          if (last.state() != Delivery.State.SENT) {
            String detail = ("confirmed: " + caller.user() + " " + last.detail()).strip();
            store.end(last.ended(new Mailer.Receipt(Delivery.State.SENT, detail)));
          }
          return Outcome.of("書類 {0} を送信済みとしました", "{0} is recorded as sent", number);
        });
  }

  /** One contract's attempts, or all. */
  public Listing<Delivery> log(Caller caller, @Nullable String contractId) {
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(DeliveryStore.class).list(contractId)));
  }

  /** The messages that need a person or another run. */
  public Listing<Delivery> unsettled(Caller caller) {
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(DeliveryStore.class).unsettled()));
  }

  /** The values of {@link MailSettings#GROUP}. */
  public Values settings(Caller caller) {
    return office.read(caller, MailSettings.GROUP::read);
  }

  public Outcome saveSettings(Caller caller, Values settings) {
    return office.write(
        caller, MailSettings.GROUP.change(), tx -> MailSettings.GROUP.write(tx, settings));
  }
}
