package jp.kenshin.office.documents;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Receipt;
import jp.kenshin.office.receivables.Reminder;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prints receipts (領収書), payment certificates (支払証明書) and reminders (督促状). */
@Component(service = PaymentPrinting.class)
public final class PaymentPrinting {
  private final Office office;
  private final Documents documents;

  @Activate
  public PaymentPrinting(@Reference Office office, @Reference Documents documents) {
    this.office = office;
    this.documents = documents;
  }

  /** For the payment that is this entry of the ledger, or else for the latest. */
  public Printout receipt(
      Caller caller, String contractId, OptionalInt entry, @Nullable Path folder) {
    return documents.print(
        caller,
        Documents.printing(contractId),
        tx -> {
          Account account = new Accounts(tx, caller).require(contractId);
          int seq =
              entry.orElseGet(() -> latest(account, EntryKind.PAYMENT, "入金", "payment").seq());
          Receipt receipt = Receipt.of(account, seq);
          String number = contractId + "-R" + seq;
          return file(tx, caller, contractId, number, letters -> letters.receipt(number, receipt));
        },
        folder);
  }

  /** For the payments made on these days. Asking again for the same ones costs no second fee. */
  public Printout certificate(
      Caller caller, String contractId, Days days, boolean chargeFee, @Nullable Path folder) {
    List<Entry> fees = new ArrayList<>();
    return documents
        .print(
            caller,
            Action.of("document certificate", contractId),
            tx -> {
              Accounts accounts = new Accounts(tx, caller);
              List<Receipt> receipts =
                  Receipt.all(accounts.require(contractId)).stream()
                      .filter(receipt -> days.contains(receipt.payment().valueDate()))
                      .toList();
              if (receipts.isEmpty()) {
                throw Refusal.of(
                    "契約 {0} には {1} の入金がありません", "{0} made no payment from {1}", contractId, days);
              }
              List<Integer> certified =
                  receipts.stream().map(each -> each.payment().seq()).toList();
              String mark = "P" + Digests.of(days.label() + " " + certified).substring(0, 8);
              String number = contractId + "-" + mark;
              if (chargeFee && tx.store(DocumentStore.class).latest(number).isEmpty()) {
                accounts
                    .chargeFor(contractId, Paper.CERTIFICATE, "certificate-fee:" + mark)
                    .ifPresent(fee -> fees.addAll(fee.added()));
              }
              return file(
                  tx,
                  caller,
                  contractId,
                  number,
                  letters -> letters.certificate(number, caller.today(), days, receipts));
            },
            folder)
        .charging(fees);
  }

  /** A contract's latest reminder. */
  public Printout reminder(Caller caller, String contractId, @Nullable Path folder) {
    return documents.print(
        caller,
        Documents.printing(contractId),
        tx -> {
          Account account = new Accounts(tx, caller).require(contractId);
          Entry entry =
              latest(account, EntryKind.REMINDER, "督促（remind で作成）", "reminder (remind makes one)");
          return file(tx, caller, Reminder.of(account, entry));
        },
        folder);
  }

  /** Every reminder that was made on a day. */
  public BatchResult reminders(Caller caller, LocalDate day, @Nullable Path folder) {
    Press press = documents.press(caller);
    OutFolder out = documents.out(caller, folder);
    List<Filed> filed = new ArrayList<>();
    office.write(
        caller,
        Documents.printing(day.toString()),
        tx -> {
          Reminder.forEach(
              tx,
              caller,
              new Days(day, day),
              reminder -> {
                try {
                  filed.add(file(tx, caller, reminder));
                } catch (Refusal refusal) {
                  press.setbacks().hold(reminder.entry().contractId(), refusal.reason());
                }
              });
          return filed;
        });
    press.setbacks().refuseIfNothingBut(filed.size());
    filed.parallelStream().forEach(each -> press.save(each, out));
    return press
        .setbacks()
        .of(
            Outcome.of(
                "{0} の督促状 {1} 通を {2} に作成しました",
                "Reminders of {0} printed: {1}, in {2}",
                day,
                filed.size(),
                documents.folder(folder)));
  }

  private static Filed file(Transaction tx, Caller caller, Reminder reminder) {
    String id = reminder.entry().contractId();
    String number = id + "-D" + reminder.entry().seq();
    return file(tx, caller, id, number, letters -> letters.reminder(number, reminder));
  }

  private static Filed file(
      Transaction tx,
      Caller caller,
      String contractId,
      String number,
      Function<PaymentLetters, Document> composer) {
    PaymentLetters letters =
        new PaymentLetters(tx, new ContractBook(tx, caller).require(contractId));
    return tx.store(DocumentStore.class).file(contractId, number, () -> composer.apply(letters));
  }

  private static Entry latest(Account account, EntryKind kind, String ja, String en) {
    List<Entry> entries = account.standing(kind);
    if (entries.isEmpty()) {
      throw Refusal.of(
          "契約 {0} に{1}はありません", "{0} has no {1}", account.contractId(), Text.of(ja, en));
    }
    return entries.get(entries.size() - 1);
  }
}
