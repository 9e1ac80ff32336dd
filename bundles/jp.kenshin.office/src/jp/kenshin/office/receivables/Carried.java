package jp.kenshin.office.receivables;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Stretch;

/**
 * What an invoice's document carries beside its own lines, as the account stood at issue. The
 * earlier balance, payments, extras and the invoice's entry add up to the balance.
 *
 * @param invoice its entry; on a correction that is settled with the next invoice, the difference
 * @param earlierBalance the balance that the invoice before left
 * @param payments received or reversed since, receipts negative
 * @param extras interest, fees, one-off charges and credits, adjustments, cancelled invoices,
 *     refunds and write-offs since, each with its own tax
 */
public record Carried(
    Entry invoice, Yen earlierBalance, List<Entry> payments, List<Entry> extras, Yen balance) {
  /** Later entries change nothing here, so a document can be made again at any time. */
  public static Carried by(Account account, String invoiceNumber) {
    Entry invoice = account.requireInvoice(invoiceNumber);
    Stretch stretch = Stretch.of(account, invoice);
    List<Entry> since = new ArrayList<>(moving(stretch.since()));
    Yen balance = sum(moving(stretch.earlier())).plus(sum(since));
    if (stretch.earlier().isEmpty()) {
      // The invoice before the first was the old system's.
      since.removeIf(entry -> entry.kind().counter() == LedgerAccount.OPENING);
    }
    return new Carried(
        invoice,
        balance.minus(sum(since)),
        since.stream().filter(entry -> entry.effect() == Effect.PAYMENT).toList(),
        since.stream()
            .filter(entry -> entry.effect() != Effect.PAYMENT && entry.seq() != invoice.seq())
            .toList(),
        balance);
  }

  /** What was paid since the invoice before, as a positive sum. */
  public Yen paid() {
    return sum(payments).negate();
  }

  public Yen amountDue() {
    return balance.max(Yen.ZERO);
  }

  /** The credit that goes on to the next invoice. */
  public Yen creditLeft() {
    return balance.negate().max(Yen.ZERO);
  }

  private static List<Entry> moving(List<Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.effect().side() == LedgerAccount.RECEIVABLE)
        .filter(entry -> !entry.amount().isZero())
        .toList();
  }

  private static Yen sum(List<Entry> entries) {
    return entries.stream().map(Entry::amount).reduce(Yen.ZERO, Yen::plus);
  }
}
