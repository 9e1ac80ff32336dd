package jp.kenshin.office.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import org.eclipse.jdt.annotation.Nullable;

/** Appends to the chains within one transaction. It knows the books' rules and no tariff's. */
public final class Ledger {
  private final LedgerStore store;
  private final TaxedMarks marks;
  private final Caller caller;
  private final Map<String, String> hashes = new HashMap<>();
  private @Nullable LocalDate firstOpenDay;

  public Ledger(Transaction tx, Caller caller) {
    this.store = tx.store(LedgerStore.class);
    this.marks = tx.store(TaxedMarks.class);
    this.caller = caller;
  }

  public Account read(String contractId) {
    return new Account(contractId, store.chain(contractId).stream().map(Link::entry).toList());
  }

  /** Reads an account in order to post to it. */
  public Account lock(String contractId) {
    Head head = Objects.requireNonNull(store.lock(List.of(contractId)).get(contractId));
    Account account = read(contractId);
    if (account.entries().size() != head.seq()) {
      throw Refusal.of(
          "契約 {0} の元帳が壊れています。verify で確かめ、バックアップから復元してください",
          "The ledger of {0} is damaged; run verify, and restore a backup", contractId);
    }
    hashes.put(contractId, head.hash());
    return account;
  }

  /**
   * Adds an entry to an account that was just locked or appended to, and returns the longer one.
   */
  public Account append(Account account, Posting posting) {
    String id = account.contractId();
    Head head = Head.of(account, Objects.requireNonNull(hashes.get(id), "Lock the account first"));
    Link link = Link.after(head.hash(), posting.after(head, bookingDay(), caller.user()));
    Account longer = account.with(link.entry());
    store.append(List.of(link), List.of(Head.of(longer, link.hash())));
    hashes.put(id, link.hash());
    if (link.entry().isTaxed() && Supplies.includes(link.entry())) {
      marks.mark(id);
    }
    return longer;
  }

  /**
   * If the entry with this seq is on an invoice's document, books what makes that invoice's tax in
   * the books equal to the tax that it states.
   */
  public Account roundTax(Account account, int seq) {
    return account.entries().subList(0, seq).stream()
        .filter(Entry::isInvoice)
        .reduce((earlier, later) -> later)
        .filter(invoice -> account.stands(invoice) && Stretch.of(account, invoice).holds(seq))
        .map(invoice -> appendAll(account, Supplies.of(account, invoice).roundings(account)))
        .orElse(account);
  }

  /** The same as {@link #append}, for several entries in turn. */
  public Account appendAll(Account account, List<Posting> postings) {
    Account longer = account;
    for (Posting posting : postings) {
      longer = append(longer, posting);
    }
    return longer;
  }

  /**
   * Adds first invoices of zero yen or more to many contracts. It reads the history only of those
   * that have {@link TaxedMarks}, so the time that it takes does not grow with the accounts' age.
   */
  public void appendInvoices(Map<String, List<Posting>> byContract) {
    LocalDate day = bookingDay();
    Map<String, Head> heads = store.lock(byContract.keySet());
    List<Link> links = new ArrayList<>();
    List<Head> moved = new ArrayList<>();
    byContract.forEach(
        (id, invoices) -> {
          Head head = Objects.requireNonNull(heads.get(id));
          for (Posting invoice : invoices) {
            Link link = Link.after(head.hash(), invoice.after(head, day, caller.user()));
            links.add(link);
            head = head.afterInvoice(link);
          }
          moved.add(head);
        });
    store.append(links, moved);
    for (String id : marks.take(byContract.keySet())) {
      roundTax(lock(id), Objects.requireNonNull(heads.get(id)).seq() + 1);
    }
  }

  /** The business date, or a refusal if its accounting month is closed. */
  public LocalDate bookingDay() {
    LocalDate open = firstOpenDay;
    if (open == null) {
      open = store.closedThrough().map(month -> month.plusMonths(1).atDay(1)).orElse(LocalDate.MIN);
      firstOpenDay = open;
    }
    if (caller.today().isBefore(open)) {
      throw Refusal.of(
          "業務日付 {0} の会計月は締め済みです。記帳できるのは {1} 以降です（--today で指定）",
          "The accounting month of the business date {0} is closed; the first open day is {1}"
              + " (set it with --today)",
          caller.today(),
          open);
    }
    return caller.today();
  }
}
