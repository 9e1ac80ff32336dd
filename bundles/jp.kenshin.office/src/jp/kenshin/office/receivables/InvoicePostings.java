package jp.kenshin.office.receivables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Totals;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Ledger;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.ledger.Sale;

/** Puts invoices and their corrections on the books, in the transaction that stores them. */
public final class InvoicePostings {
  private static final Memo INVOICE = Memo.of(Text.of("電気料金", "Electricity"));

  private final Ledger ledger;
  private final Accounts accounts;

  public InvoicePostings(Transaction tx, Caller caller) {
    ledger = new Ledger(tx, caller);
    accounts = new Accounts(tx, caller);
  }

  /**
   * Refuses a business date in a closed accounting month, so that a run can stop before it rates.
   */
  public void requireOpenMonth() {
    ledger.bookingDay();
  }

  /** First invoices of their periods, oldest first for each contract. */
  public void issued(List<Invoice> invoices) {
    // An invoice below zero clears older debts, for which the account has to be read.
    Set<String> credited = new HashSet<>();
    invoices.stream()
        .filter(i -> i.total().isNegative())
        .forEach(i -> credited.add(i.contractId()));
    Map<String, List<Posting>> plain = new LinkedHashMap<>();
    for (Invoice invoice : invoices) {
      if (credited.contains(invoice.contractId())) {
        accounts.post(invoice.contractId(), posting(invoice));
      } else {
        plain.computeIfAbsent(invoice.contractId(), id -> new ArrayList<>(1)).add(posting(invoice));
      }
    }
    if (!plain.isEmpty()) {
      ledger.appendInvoices(plain);
    }
  }

  /** Cancels an invoice with its adjustments, and carries what was paid over to the next. */
  public void reissued(Invoice old, Invoice next) {
    Account account = accounts.lock(old.contractId());
    Text reason = Text.of("{0} として再発行", "reissued as {0}", next.number());
    List<Posting> postings = new ArrayList<>(reversals(account, old, reason));
    postings.add(posting(next).concerning(entryOf(account, old).firstOfPeriod()));
    accounts.append(account, postings);
  }

  /** Leaves an invoice standing, and posts the difference for the next one to carry. */
  public void adjusted(Invoice old, Invoice next) {
    Account account = accounts.lock(old.contractId());
    Memo memo =
        Memo.of(
            Text.of("{0} 月分の訂正差額", "Correction of {0}", next.billMonth()),
            Formula.of(next.total()).minus(old.total()).explain(Rounding.CUT_TO_YEN));
    Posting difference =
        Posting.of(EntryKind.ADJUSTMENT, next.total().minus(old.total()), memo)
            .holdingTax(next.tax().minus(old.tax()), next.totals().taxRate())
            .reference(next.number().toString())
            .concerning(entryOf(account, old).firstOfPeriod())
            .selling(saleOf(next).minus(saleOf(old)));
    accounts.append(account, List.of(difference));
  }

  /**
   * Cancels an invoice with its adjustments. What was paid on it goes to other debts, or is credit.
   */
  public void cancelled(Invoice old) {
    Account account = accounts.lock(old.contractId());
    List<Posting> postings = reversals(account, old, Text.of("請求の取消", "invoice cancelled"));
    if (!postings.isEmpty()) {
      accounts.append(account, postings);
    }
  }

  private static List<Posting> reversals(Account account, Invoice old, Text reason) {
    return account.periodOf(entryOf(account, old)).stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry), account.roundingsOf(entry).stream()))
        .map(entry -> Posting.reversalOf(entry, reason))
        .toList();
  }

  private static Entry entryOf(Account account, Invoice invoice) {
    return account.requireInvoice(invoice.number().toString());
  }

  private static Posting posting(Invoice invoice) {
    return Posting.of(EntryKind.INVOICE, invoice.total(), INVOICE)
        .holdingTax(invoice.tax(), invoice.totals().taxRate())
        .reference(invoice.number().toString())
        .dueOn(invoice.due())
        .selling(saleOf(invoice));
  }

  private static Sale saleOf(Invoice invoice) {
    Totals totals = invoice.totals();
    return new Sale(
        invoice.billMonth(),
        invoice.ratedOn().plan().toString(),
        invoice.ratedOn().point().area(),
        totals.kwh(),
        totals.surcharge(),
        totals.subsidy(),
        invoice.digest());
  }
}
