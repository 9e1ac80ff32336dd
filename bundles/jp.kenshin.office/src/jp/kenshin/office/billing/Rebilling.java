package jp.kenshin.office.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.invoices.Totals;
import jp.kenshin.office.receivables.InvoicePostings;
import jp.kenshin.office.reference.References;
import org.eclipse.jdt.annotation.Nullable;

/** Finds some contracts' invoices that their inputs no longer give, and corrects them. */
final class Rebilling {
  private static final YearMonth EARLIEST = YearMonth.of(1901, 1);
  private static final YearMonth LATEST = YearMonth.of(9999, 1);

  private final Transaction tx;
  private final Caller caller;
  private final References references;
  private final @Nullable YearMonth month;
  private final Correction how;
  private final List<Difference> differences = new ArrayList<>();

  /** No month means all months. */
  Rebilling(
      Transaction tx,
      Caller caller,
      References references,
      @Nullable YearMonth month,
      Correction how) {
    this.tx = tx;
    this.caller = caller;
    this.references = references;
    this.month = month;
    this.how = how;
  }

  /** Whether an invoice is a period's own, though a correction may have moved one of its ends. */
  static boolean isOf(Invoice invoice, Billable billable) {
    Days days = billable.days();
    return invoice.days().first().equals(days.first())
        || invoice.days().last().equals(days.last())
        || invoice
            .days()
            .intersect(days)
            .filter(shared -> shared.count() * 2 > invoice.days().count())
            .isPresent();
  }

  List<Difference> correct(List<Contract> contracts) {
    Rater rater = new Rater(tx, references);
    Invoiced invoiced = Invoiced.ever(tx, contracts);
    YearMonth asked = month;
    Map<String, List<Billable>> periods =
        rater.billables(contracts, asked == null ? EARLIEST : asked.minusMonths(7), LATEST).stream()
            .collect(Collectors.groupingBy(one -> one.contract().id()));
    List<Invoice> olds = new ArrayList<>();
    List<Billable> billables = new ArrayList<>();
    for (Contract contract : contracts) {
      List<Invoice> current = invoiced.current(contract.id());
      List<Billable> own = periods.getOrDefault(contract.id(), List.of());
      Map<Invoice, Billable> matches = match(current, own);
      for (Invoice invoice : inScope(current, matches, own)) {
        Billable billable = matches.get(invoice);
        if (billable == null) {
          cancel(invoice);
        } else {
          olds.add(invoice);
          billables.add(billable);
        }
      }
    }
    RatingInputs inputs = rater.inputs(billables);
    Drafter drafter = new Drafter(references, invoiced, inputs, caller.today(), DemoMark.isOn(tx));
    List<Rated> rated = rater.rate(billables, inputs);
    for (int at = 0; at < rated.size(); at++) {
      replace(olds.get(at), rated.get(at), drafter);
    }
    return differences;
  }

  /** Pairs invoices with periods: first those that begin alike, then the rest. */
  private static Map<Invoice, Billable> match(List<Invoice> invoices, List<Billable> periods) {
    Map<Invoice, Billable> matches = new IdentityHashMap<>();
    List<Billable> free = new ArrayList<>(periods);
    List<BiPredicate<Invoice, Billable>> tests =
        List.of(
            (invoice, one) -> invoice.days().first().equals(one.days().first()),
            Rebilling::isOf,
            (invoice, one) -> invoice.days().overlaps(one.days()));
    for (BiPredicate<Invoice, Billable> test : tests) {
      for (Invoice invoice : invoices) {
        for (int at = 0; at < free.size() && !matches.containsKey(invoice); at++) {
          if (test.test(invoice, free.get(at))) {
            matches.put(invoice, free.remove(at));
          }
        }
      }
    }
    return matches;
  }

  /**
   * The month's invoices; later ones whose contract power its peak may set; and any whose days one
   * of those gains or loses, so that no day is ever on two invoices.
   */
  private List<Invoice> inScope(
      List<Invoice> invoices, Map<Invoice, Billable> matches, List<Billable> periods) {
    YearMonth asked = month;
    if (asked == null) {
      return invoices;
    }
    YearMonth until =
        asked.plusMonths(
            periods.isEmpty() ? 0 : RatingInputs.lookBackOf(references.plans(), periods.get(0)));
    Predicate<YearMonth> asks = one -> !one.isBefore(asked) && !one.isAfter(until);
    Set<InvoiceNumber> chosen = new HashSet<>();
    for (Invoice invoice : invoices) {
      Billable billable = matches.get(invoice);
      if (asks.test(invoice.billMonth())
          || billable != null && asks.test(billable.period().billMonth())) {
        chosen.add(invoice.number());
      }
    }
    for (int known = 0; known < chosen.size(); ) {
      known = chosen.size();
      for (Invoice invoice : invoices) {
        Billable billable = matches.get(invoice);
        if (billable == null || billable.days().equals(invoice.days())) {
          continue;
        }
        for (Invoice other : invoices) {
          if (billable.days().overlaps(other.days())
              && (chosen.contains(invoice.number()) || chosen.contains(other.number()))) {
            chosen.addAll(List.of(invoice.number(), other.number()));
          }
        }
      }
    }
    return invoices.stream().filter(invoice -> chosen.contains(invoice.number())).toList();
  }

  private void cancel(Invoice old) {
    tx.store(InvoiceStore.class).cancel(old.number(), caller.today());
    new InvoicePostings(tx, caller).cancelled(old);
    differences.add(
        new Difference(
            old,
            null,
            false,
            Text.of(
                "取消: この期間の検針値または契約がありません",
                "cancelled: no reading of the contract has these days")));
  }

  private void replace(Invoice old, Rated rated, Drafter drafter) {
    ExplainedInvoice draft;
    try {
      Rated.Billed billed = rated.require();
      BillingPeriod period = billed.billable().period();
      boolean same =
          old.days().equals(period.days())
              && old.billMonth().equals(period.billMonth())
              && old.ratedOn().plan().equals(billed.billable().version().plan());
      if (same && old.totals().equals(Totals.of(billed.bill()))) {
        return;
      }
      draft = drafter.replacing(old, how, billed);
    } catch (MissingInput missing) {
      differences.add(
          new Difference(old, null, true, Text.of("保留: {0}", "held: {0}", missing.reason())));
      return;
    }
    tx.store(InvoiceStore.class).add(List.of(draft));
    InvoicePostings postings = new InvoicePostings(tx, caller);
    if (how == Correction.ADJUST) {
      postings.adjusted(old, draft.invoice());
    } else {
      postings.reissued(old, draft.invoice());
    }
    differences.add(new Difference(old, draft.invoice(), false, how.label()));
  }
}
