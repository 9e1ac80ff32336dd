package jp.kenshin.office.books;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.Link;

/** One pass over all the books, a few hundred contracts at a time. */
final class BooksCheck {
  private record Checked(long entries, long invoices, List<Fault> faults) {}

  private static final int CHUNK = 200;
  private static final int MOST_FAULTS = 1000;

  private final Transaction tx;
  private final Caller caller;
  private final BooksStore books;
  private final InvoiceStore invoices;
  private final List<Fault> faults = new ArrayList<>();
  private long entriesSeen;
  private long invoicesSeen;

  BooksCheck(Transaction tx, Caller caller) {
    this.tx = tx;
    this.caller = caller;
    books = tx.store(BooksStore.class);
    invoices = tx.store(InvoiceStore.class);
  }

  Verification run() {
    long issued = invoices.count();
    for (List<String> ids = books.contractsAfter("", CHUNK);
        !ids.isEmpty() && faults.size() < MOST_FAULTS;
        ids = books.contractsAfter(ids.get(ids.size() - 1), CHUNK)) {
      caller.progress().step(Text.of("帳簿の検証", "Verifying the books"), invoicesSeen, issued);
      take(ids);
    }
    for (String id : books.orphans()) {
      faults.add(Fault.of(id, "元帳はありますが、契約がありません", "There is a ledger, but no such contract"));
    }
    if (faults.isEmpty() && issued > invoicesSeen) {
      faults.add(
          Fault.of(
              "",
              "どの契約にも属さない請求書が {0} 件あります",
              "Invoices that belong to no contract: {0}",
              issued - invoicesSeen));
    }
    List<Closing> closings = books.closings();
    faults.addAll(ClosingCheck.of(tx, closings));
    return new Verification(entriesSeen, invoicesSeen, closings.size(), List.copyOf(faults));
  }

  /**
   * A chunk with a fault is read again one contract at a time. That pins down a row that cannot be
   * read, and clears a contract that somebody merely posted to between two queries.
   */
  private void take(List<String> ids) {
    Checked checked = checkSafely(ids);
    if (!checked.faults().isEmpty() && ids.size() > 1) {
      ids.forEach(id -> take(List.of(id)));
      return;
    }
    entriesSeen += checked.entries();
    invoicesSeen += checked.invoices();
    faults.addAll(checked.faults());
  }

  private Checked checkSafely(List<String> ids) {
    try {
      return check(ids);
    } catch (RuntimeException unreadable) {
      Object why =
          unreadable instanceof Refusal refusal
              ? refusal.reason()
              : String.valueOf(unreadable.getMessage());
      Fault fault =
          Fault.of(
              ids.get(0), "元帳または請求書を読めません: {0}", "An entry or invoice cannot be read: {0}", why);
      return new Checked(0, 0, List.of(fault));
    }
  }

  private Checked check(List<String> ids) {
    Map<String, List<Link>> chains = books.chains(ids);
    Map<String, Head> heads = books.heads(ids);
    List<Fault> found = new ArrayList<>();
    Map<String, InvoiceCheck> checks = new LinkedHashMap<>();
    for (String id : ids) {
      List<Link> chain = chains.getOrDefault(id, List.of());
      ChainCheck.of(heads.getOrDefault(id, Head.empty(id)), chain).ifPresent(found::add);
      checks.put(id, new InvoiceCheck(ChainCheck.accountOf(id, chain)));
    }
    List<InvoiceStore.Standing> issued = invoices.all(ids);
    List<ExplainedInvoice> explained =
        invoices.explain(issued.stream().map(InvoiceStore.Standing::invoice).toList());
    for (int at = 0; at < issued.size(); at++) {
      Objects.requireNonNull(checks.get(issued.get(at).invoice().contractId()))
          .check(explained.get(at), issued.get(at).isCurrent());
    }
    checks.values().forEach(check -> found.addAll(check.finish()));
    return new Checked(chains.values().stream().mapToLong(List::size).sum(), issued.size(), found);
  }
}
