package jp.kenshin.office.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.invoices.ExplainedInvoice;
import jp.kenshin.office.invoices.Hold;
import jp.kenshin.office.invoices.HoldStore;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.office.receivables.InvoicePostings;
import jp.kenshin.office.reference.References;
import jp.kenshin.office.reference.SpotMonths;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Bills a month. */
@Component(service = Billing.class)
public final class Billing {
  /** Where a bill month stands. Ready contracts have a reading that no run has taken yet. */
  public record Overview(
      YearMonth month, long billed, Yen total, long ready, long waiting, long held, long flagged) {}

  /** One period of a dry run: its invoice to be, or why it would be held. */
  public record Foreseen(
      String contractId, YearMonth billMonth, Days days, @Nullable Invoice invoice, Text remark) {}

  /** A dry run's totals and rows. */
  public record Preview(RunReport report, Listing<Foreseen> periods) {}

  private static final Columns<Foreseen> FORESEEN =
      Columns.of(Foreseen.class)
          .contract(Foreseen::contractId)
          .month("bill_month", "請求月", "Bill month", Foreseen::billMonth)
          .date("from", "開始日", "From", one -> one.days().first())
          .date("to", "終了日", "To", one -> one.days().last())
          .cell(
              "kwh",
              "使用量 kWh",
              "kWh",
              Cell.Kind.NUMBER,
              ifBilled(invoice -> Cell.number(invoice.totals().kwh().value())))
          .cell(
              "total",
              "金額",
              "Total",
              Cell.Kind.NUMBER,
              ifBilled(invoice -> Cell.yen(invoice.total())))
          .cell(
              "tax", "うち消費税", "Tax", Cell.Kind.NUMBER, ifBilled(invoice -> Cell.yen(invoice.tax())))
          .cell("due", "支払期日", "Due", Cell.Kind.DATE, ifBilled(invoice -> Cell.date(invoice.due())))
          .words("remark", "備考", "Remark", Foreseen::remark);

  private final Office office;
  private final List<BillingStep> steps;

  @Activate
  public Billing(
      @Reference Office office,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<BillingStep> steps) {
    this.office = office;
    this.steps = BillingStep.inOrder(steps);
  }

  public RunReport bill(Caller caller, YearMonth month) {
    return bill(caller, new RunOrder(month, false));
  }

  /** Issues each unbilled period's invoice, or holds it. Repeating it is safe. */
  public RunReport bill(Caller caller, RunOrder order) {
    if (caller.dryRun()) {
      return foresee(caller, order, one -> {});
    }
    office.authorize(caller, Action.of("bill", order.month().toString()));
    try (TariffCatalogue.Lease lease = office.holdTariffs()) {
      References references =
          office.read(
              caller,
              tx -> {
                new InvoicePostings(tx, caller).requireOpenMonth();
                return References.of(tx).with(SpotMonths.from(office, caller));
              });
      long contracts = office.read(caller, tx -> tx.store(ContractStore.class).count());
      Chunks chunks =
          office.location().databaseUrl() == null
              ? Chunks.local(office.read(caller, Chunk::cut))
              : SharedChunks.join(office, caller, order);
      return new BillingRun(office, steps, caller, order, references, chunks, contracts).run();
    }
  }

  /** What {@link #bill} would do, period by period. */
  public Preview preview(Caller caller, RunOrder order) {
    List<Foreseen> periods = new ArrayList<>();
    return new Preview(foresee(caller, order, periods::add), FORESEEN.list(periods));
  }

  /** The same, streamed. */
  public RunReport foresee(Caller caller, RunOrder order, Consumer<Foreseen> visitor) {
    AtomicReference<RunReport> report = new AtomicReference<>(RunReport.empty(order.month()));
    AtomicLong done = new AtomicLong();
    office.visit(
        caller,
        tx -> {
          References references = References.of(tx);
          long contracts = tx.store(ContractStore.class).count();
          new ContractBook(tx, caller)
              .forEachChunk(
                  some -> {
                    caller
                        .progress()
                        .step(Text.of("試算", "Rating"), done.getAndAdd(some.size()), contracts);
                    ChunkResult result =
                        new ChunkBiller(tx, references, order, caller.today()).bill(some);
                    report.set(report.get().plus(result));
                    Stream.concat(
                            result.invoices().stream().map(Billing::foreseen),
                            result.holds().stream().map(Billing::foreseen))
                        .sorted(Comparator.comparing(Foreseen::contractId))
                        .forEach(visitor);
                  });
        });
    return report.get();
  }

  public Overview overview(Caller caller, YearMonth month) {
    return office.read(
        caller,
        tx -> {
          InvoiceStore.MonthTotal billed = tx.store(InvoiceStore.class).total(month);
          MonthStore.Unbilled unbilled =
              tx.store(MonthStore.class).unbilled(month, month.atEndOfMonth());
          return new Overview(
              month,
              billed.count(),
              billed.total(),
              unbilled.ready(),
              unbilled.waiting(),
              tx.store(HoldStore.class).of(month).count(),
              billed.flagged());
        });
  }

  /** The contracts that are due a reading for the month, and have none. */
  public Listing<ContractSummary> waiting(Caller caller, YearMonth month) {
    return Contracts.COLUMNS.list(
        Rows.stored(
            office, caller, tx -> tx.store(MonthStore.class).waiting(month, month.atEndOfMonth())));
  }

  /** The month that a clerk is most likely working on: the latest with a closed reading. */
  public YearMonth workingMonth(Caller caller) {
    return office.read(
        caller,
        tx ->
            tx.store(MonthStore.class)
                .latestRead(caller.today())
                .orElse(YearMonth.from(caller.today())));
  }

  private static Foreseen foreseen(ExplainedInvoice draft) {
    Invoice invoice = draft.invoice();
    Text remark =
        invoice.isFlagged()
            ? Text.of("要確認: {0}", "flagged: {0}", Text.join("; ", draft.explanation().flags()))
            : Text.EMPTY;
    return new Foreseen(invoice.contractId(), invoice.billMonth(), invoice.days(), invoice, remark);
  }

  private static Foreseen foreseen(Hold hold) {
    return new Foreseen(
        hold.contractId(),
        hold.billMonth(),
        hold.days(),
        null,
        Text.of("保留: {0}", "held: {0}", hold.reason()));
  }

  private static Function<Foreseen, Cell> ifBilled(Function<Invoice, Cell> cell) {
    return one -> {
      Invoice invoice = one.invoice();
      return invoice == null ? Cell.EMPTY : cell.apply(invoice);
    };
  }
}
