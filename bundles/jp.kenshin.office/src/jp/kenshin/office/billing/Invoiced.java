package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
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
        invoices.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.invoice().contractId(), HashMap::new, Collectors.toList()));
  }

  /**
   * Every invoice that could share a day with one of the periods, the one before, and those that
   * follow. Current invoices never overlap, so for most contracts last month's is far enough back.
   */
  static Invoiced around(Transaction tx, List<Billable> billables) {
    Map<String, LocalDate> firstDays = new LinkedHashMap<>();
    billables.forEach(
        one ->
            firstDays.merge(
                one.contract().id(),
                one.days().first(),
                BinaryOperator.minBy(LocalDate::compareTo)));
    LocalDate earliest =
        firstDays.values().stream().min(Comparator.naturalOrder()).orElse(LocalDate.EPOCH);
    InvoiceStore store = tx.store(InvoiceStore.class);
    Invoiced invoiced = new Invoiced(store.since(firstDays.keySet(), earliest.minusMonths(1)));
    firstDays
        .entrySet()
        .removeIf(
            own ->
                invoiced.current(own.getKey()).stream()
                    .anyMatch(invoice -> invoice.days().first().isBefore(own.getValue())));
    invoiced.byContract.putAll(
        new Invoiced(store.since(firstDays.keySet(), earliest.minusDays(Reading.LONGEST_DAYS)))
            .byContract);
    return invoiced;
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
