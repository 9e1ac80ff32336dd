package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.InvoiceStore;

/**
 * Which contracts have a current invoice in a bill month, for work that takes them a few at a time.
 *
 * @param earliest the first day that any of the invoices bills
 */
public record MonthOfInvoices(YearMonth month, List<String> contractIds, LocalDate earliest) {
  private static final int CHUNK = 250;

  /** Refuses a month without invoices. */
  public static MonthOfInvoices read(Transaction tx, YearMonth month) {
    Set<String> ids = new LinkedHashSet<>();
    SortedSet<LocalDate> firstDays = new TreeSet<>();
    tx.store(InvoiceStore.class)
        .current(month)
        .forEach(
            invoice -> {
              ids.add(invoice.contractId());
              firstDays.add(invoice.days().first());
            });
    if (ids.isEmpty()) {
      throw Refusal.of(
          "{0} 月分の請求はありません。先に bill {0} を実行してください",
          "There are no invoices for {0}; run bill {0} first", month);
    }
    return new MonthOfInvoices(month, List.copyOf(ids), firstDays.first());
  }

  /** Reports progress before each chunk, and stops there if the caller has cancelled. */
  public void forEachChunk(Caller caller, Text task, Consumer<List<String>> work) {
    for (int from = 0; from < contractIds.size(); from += CHUNK) {
      caller.progress().step(task, from, contractIds.size());
      work.accept(contractIds.subList(from, Math.min(from + CHUNK, contractIds.size())));
    }
  }
}
