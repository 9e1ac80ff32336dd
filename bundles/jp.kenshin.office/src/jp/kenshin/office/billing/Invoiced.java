package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.metering.Reading;

/** Some contracts' invoices around the periods that are being billed. */
final class Invoiced {
  private final Map<String, List<InvoiceStore.Standing>> byContract;

  private Invoiced(List<InvoiceStore.Standing> invoices) {
    byContract =
        invoices.stream().collect(Collectors.groupingBy(one -> one.invoice().contractId()));
  }

  /** Every invoice that could share a day with one of the periods, and those that follow. */
  static Invoiced around(Transaction tx, List<Billable> billables) {
    LocalDate earliest =
        billables.stream()
            .map(one -> one.days().first())
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.EPOCH);
    List<String> ids = billables.stream().map(one -> one.contract().id()).distinct().toList();
    return new Invoiced(
        tx.store(InvoiceStore.class).since(ids, earliest.minusDays(Reading.LONGEST_DAYS)));
  }

  static Invoiced ever(Transaction tx, List<Contract> contracts) {
    return new Invoiced(
        tx.store(InvoiceStore.class).all(contracts.stream().map(Contract::id).toList()));
  }

  /** Oldest first. */
  List<Invoice> current(String contractId) {
    return all(contractId).stream()
        .filter(InvoiceStore.Standing::isCurrent)
        .map(InvoiceStore.Standing::invoice)
        .toList();
  }

  List<Invoice> overlapping(Billable billable) {
    return current(billable.contract().id()).stream()
        .filter(invoice -> invoice.days().overlaps(billable.days()))
        .toList();
  }

  Optional<Invoice> before(Billable billable) {
    return current(billable.contract().id()).stream()
        .filter(invoice -> invoice.days().last().isBefore(billable.days().first()))
        .reduce((earlier, later) -> later);
  }

  /** A cancelled invoice keeps its number, so the period's next one is a later revision. */
  InvoiceNumber nextNumber(Billable billable) {
    int revision = 0;
    for (InvoiceStore.Standing one : all(billable.contract().id())) {
      if (one.invoice().days().first().equals(billable.days().first())) {
        revision = Math.max(revision, one.invoice().number().revision());
      }
    }
    return new InvoiceNumber(billable.contract().id(), billable.days().first(), revision + 1);
  }

  private List<InvoiceStore.Standing> all(String contractId) {
    return byContract.getOrDefault(contractId, List.of());
  }
}
