package jp.kenshin.office.books;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Sale;

/** Checks that one contract's invoices and its ledger tell the same story. */
final class InvoiceCheck {
  private final Account account;
  private final Set<String> seen = new HashSet<>();
  private final List<Fault> faults = new ArrayList<>();

  InvoiceCheck(Account account) {
    this.account = account;
  }

  void check(ExplainedInvoice explained, boolean isCurrent) {
    Invoice invoice = explained.invoice();
    String number = invoice.number().toString();
    seen.add(number);
    Optional<Entry> entry = account.invoice(number);
    Sale sale = entry.isPresent() ? entry.get().sale() : null;
    if (sale == null) {
      add("請求書 {0} が元帳にありません", "The invoice {0} is not in the ledger", number);
    } else if (!sale.digest().equals(invoice.digest())) {
      add("請求書 {0} が書き換えられています", "The invoice {0} was altered", number);
    } else if (!explained.isIntact()) {
      add(
          "請求書 {0} の明細が書き換えられたか、削除されています",
          "The lines of the invoice {0} were altered or deleted", number);
    } else {
      checkStanding(invoice, isCurrent, entry.get());
    }
  }

  /** Call once every invoice has been checked. */
  List<Fault> finish() {
    for (Entry entry : account.entries()) {
      if (entry.effect().isBilling() && !entry.isReversal() && !seen.contains(entry.reference())) {
        add("請求書 {0} が削除されています", "The invoice {0} was deleted", entry.reference());
      }
    }
    return faults;
  }

  private void checkStanding(Invoice invoice, boolean isCurrent, Entry entry) {
    List<Entry> period = account.periodOf(entry);
    boolean isLatest = !period.isEmpty() && period.get(period.size() - 1).seq() == entry.seq();
    Yen total = period.stream().map(Entry::amount).reduce(Yen.ZERO, Yen::plus);
    Yen tax = period.stream().map(Entry::tax).reduce(Yen.ZERO, Yen::plus);
    if (isCurrent != isLatest) {
      add(
          "請求書 {0} が有効かどうかが、元帳と食い違っています",
          "The ledger and the invoices disagree on whether {0} still counts", invoice.number());
    } else if (isCurrent && !(total.equals(invoice.total()) && tax.equals(invoice.tax()))) {
      add(
          "請求書 {0} は {1} 円（税 {2} 円）ですが、元帳では {3} 円（税 {4} 円）です",
          "The invoice {0} is for {1} yen (tax {2}), but the ledger has {3} (tax {4})",
          invoice.number(),
          invoice.total(),
          invoice.tax(),
          total,
          tax);
    }
  }

  private void add(String ja, String en, Object... arguments) {
    faults.add(Fault.of(account.contractId(), ja, en, arguments));
  }
}
