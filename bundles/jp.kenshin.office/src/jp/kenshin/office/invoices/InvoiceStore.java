package jp.kenshin.office.invoices;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** Keeps invoices. Nothing here changes or deletes one. */
public interface InvoiceStore {
  /** An invoice, and whether it still counts or was replaced or cancelled. */
  record Standing(Invoice invoice, boolean isCurrent) {}

  /** The number, total and flagged number of a bill month's current invoices. */
  record MonthTotal(long count, Yen total, long flagged) {}

  /**
   * Adds invoices, and withdraws those that they replace.
   *
   * @throws Conflict if one has been issued or replaced already
   */
  void add(List<ExplainedInvoice> invoices);

  /**
   * Withdraws an invoice that nothing replaces, as its days turned out not to be the contract's.
   */
  void cancel(InvoiceNumber number, LocalDate day);

  Optional<Standing> find(InvoiceNumber number);

  /** Those that begin on or after a day, withdrawn ones too, oldest first for each contract. */
  List<Standing> since(Collection<String> contractIds, LocalDate day);

  /** The same invoices with their explanations; one whose explanation is gone has an empty one. */
  List<ExplainedInvoice> explain(List<Invoice> invoices);

  /** The current invoices of a bill month, or of all, by contract and period. */
  Rows<Invoice> current(@Nullable YearMonth month);

  /** The current flagged invoices that nobody has reviewed yet. */
  Rows<Invoice> unreviewed(@Nullable YearMonth month);

  void markReviewed(InvoiceNumber number, String user, LocalDate day);

  MonthTotal total(YearMonth month);

  /** The latest bill month that has an invoice. */
  Optional<YearMonth> latestMonth();

  /** Every invoice ever issued, withdrawn ones too. */
  long count();

  default List<Standing> all(Collection<String> contractIds) {
    return since(contractIds, LocalDate.of(1900, 1, 1));
  }

  /** A contract's current invoices, oldest first. */
  default List<Invoice> currentOf(String contractId) {
    return all(List.of(contractId)).stream()
        .filter(Standing::isCurrent)
        .map(Standing::invoice)
        .toList();
  }

  default Explanation explanation(Invoice invoice) {
    return explain(List.of(invoice)).get(0).explanation();
  }
}
