package jp.kenshin.office.migration;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.RunOrder;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Compares a month's totals with the old system's (並行稼働), and issues nothing. */
@Component(service = ShadowRun.class)
public final class ShadowRun {
  /** How many contracts had each verdict, and those that are not the same. */
  public record Report(Map<Compared.Verdict, Long> counts, Listing<Compared> differences) {
    public long count(Compared.Verdict verdict) {
      return counts.getOrDefault(verdict, 0L);
    }

    public Text summary() {
      return Text.of(
          "一致 {0} 件、差異 {1} 件、計算できない契約 {2} 件、旧システムのみ {3} 件、Kenshin のみ {4} 件",
          "{0} the same, {1} different, {2} held, {3} only in the old system, {4} only in Kenshin",
          count(Compared.Verdict.SAME),
          count(Compared.Verdict.DIFFERENT),
          count(Compared.Verdict.HELD),
          count(Compared.Verdict.ONLY_OLD),
          count(Compared.Verdict.ONLY_OURS));
    }
  }

  private final Office office;
  private final Billing billing;

  @Activate
  public ShadowRun(@Reference Office office, @Reference Billing billing) {
    this.office = office;
    this.billing = billing;
  }

  /** Our side is the month's current invoices, and a dry run of what is not yet billed. */
  public Report compare(Caller caller, YearMonth month, Yen tolerance) {
    SortedMap<String, Compared> byContract = new TreeMap<>();
    Consumer<Compared> add = one -> byContract.merge(one.contractId(), one, Compared::with);
    office.visit(
        caller,
        tx -> {
          tx.store(OldBillStore.class).of(month).forEach(bill -> add.accept(old(bill)));
          if (byContract.isEmpty()) {
            throw Refusal.of(
                "{0} 月分の旧システムの請求がありません。import old-bills で取り込んでください",
                "There are no bills of the old system for {0}; supply them with import old-bills",
                month);
          }
          tx.store(InvoiceStore.class).current(month).forEach(one -> add.accept(ours(one)));
        });
    billing.foresee(caller, new RunOrder(month, false), period -> add.accept(foreseen(period)));

    Map<Compared.Verdict, Long> counts = new EnumMap<>(Compared.Verdict.class);
    byContract.values().forEach(one -> counts.merge(one.verdict(tolerance), 1L, Long::sum));
    byContract.values().removeIf(one -> one.verdict(tolerance) == Compared.Verdict.SAME);
    return new Report(counts, columns(tolerance).list(List.copyOf(byContract.values())));
  }

  private static Compared old(OldBill bill) {
    return new Compared(
        bill.contractId(), new Compared.Billed(bill.total(), bill.kwh()), null, Text.EMPTY);
  }

  private static Compared ours(Invoice invoice) {
    Compared.Billed billed = new Compared.Billed(invoice.total(), invoice.totals().kwh());
    return new Compared(invoice.contractId(), null, billed, Text.EMPTY);
  }

  private static Compared foreseen(Billing.Foreseen period) {
    Invoice invoice = period.invoice();
    return invoice == null
        ? new Compared(period.contractId(), null, null, period.remark())
        : ours(invoice);
  }

  private static Columns<Compared> columns(Yen tolerance) {
    return Columns.of(Compared.class)
        .contract(Compared::contractId)
        .coded("verdict", "結果", "Verdict", one -> one.verdict(tolerance))
        .cell("old_total", "旧システム", "Old total", Cell.Kind.NUMBER, one -> total(one.old()))
        .cell("total", "Kenshin", "Our total", Cell.Kind.NUMBER, one -> total(one.ours()))
        .cell("difference", "差額", "Difference", Cell.Kind.NUMBER, one -> Cell.yen(one.difference()))
        .cell("old_kwh", "旧 kWh", "Old kWh", Cell.Kind.NUMBER, one -> kwh(one.old()))
        .cell("kwh", "kWh", "Our kWh", Cell.Kind.NUMBER, one -> kwh(one.ours()))
        .words("remark", "備考", "Remark", Compared::hold);
  }

  private static Cell total(Compared.@Nullable Billed billed) {
    return billed == null ? Cell.EMPTY : Cell.yen(billed.total());
  }

  private static Cell kwh(Compared.@Nullable Billed billed) {
    Kwh kwh = billed == null ? null : billed.kwh();
    return kwh == null ? Cell.EMPTY : Cell.number(kwh.value());
  }
}
