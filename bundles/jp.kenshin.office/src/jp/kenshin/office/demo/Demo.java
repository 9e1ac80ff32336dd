package jp.kenshin.office.demo;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.billing.RunReport;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.DemoStep;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Progress;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.ImportLog;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payment;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Fills an office with made-up customers and bills them: this month, and a paid year before it. */
@Component(service = Demo.class)
public final class Demo {
  /** What there is to look at: the latest month's run, and a contract that was billed in it. */
  public record Result(Path folder, long contracts, RunReport run, String contractId) {}

  private static final int MONTHS = 13;

  /** Every made-up customer's meter has been read by this day of a month. */
  private static final int BILLING_DAY = 16;

  private final Office office;
  private final Imports imports;
  private final Billing billing;
  private final List<DemoStep> steps;

  @Activate
  public Demo(
      @Reference Office office,
      @Reference Imports imports,
      @Reference Billing billing,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<DemoStep> steps) {
    this.office = office;
    this.imports = imports;
    this.billing = billing;
    this.steps = List.copyOf(steps);
  }

  /** Running it again adds only the months, and the sets, that have come since. */
  public Result load(Caller caller) {
    YearMonth last = YearMonth.from(caller.today().minusDays(BILLING_DAY - 1L));
    List<YearMonth> months =
        Stream.iterate(last.minusMonths(MONTHS - 1L), month -> month.plusMonths(1))
            .limit(MONTHS)
            .toList();
    imports.run(
        caller,
        "demo",
        session -> {
          refuseRealData(session.tx(), caller);
          DemoMark.set(session.tx(), office.location().folder());
          DemoData.loadTables(session);
          new DemoData(session, months).load();
          steps.forEach(step -> step.load(session.tx(), caller));
        });
    // History can only be written into books that have none.
    boolean isNew = office.read(caller, tx -> tx.store(InvoiceStore.class).count() == 0);
    Caller quiet = caller.watchedBy(Progress.SILENT);
    for (YearMonth month : months.subList(0, MONTHS - 1)) {
      caller.progress().step(Text.of("デモ", "Demo"), months.indexOf(month), MONTHS);
      billing.bill(isNew ? quiet.on(month.atDay(BILLING_DAY)) : quiet, month);
      if (isNew) {
        pay(quiet.on(month.atDay(BILLING_DAY + 7)), month, month.isBefore(last.minusMonths(2)));
      }
    }
    RunReport run = billing.bill(quiet, last);
    return office.read(
        caller,
        tx -> {
          ContractStore contracts = tx.store(ContractStore.class);
          String first =
              tx.store(InvoiceStore.class).current(last).page(0, 1).stream()
                  .map(Invoice::contractId)
                  .findFirst()
                  .orElse("CONTRACT");
          return new Result(office.location().folder(), contracts.count(), run, first);
        });
  }

  /** Pays a month's invoices. In the last months each set's third customer falls behind. */
  private void pay(Caller caller, YearMonth month, boolean everybody) {
    office.write(
        caller,
        Action.of("pay", "demo " + month),
        tx -> {
          List<Invoice> invoices =
              tx.store(InvoiceStore.class).current(month).page(0, Integer.MAX_VALUE);
          for (Invoice invoice : invoices) {
            if (invoice.total().isPositive()
                && (everybody || !invoice.contractId().endsWith("-03"))) {
              new Accounts(tx, caller)
                  .pay(invoice.contractId(), Payment.of(invoice.total(), caller.today()));
            }
          }
          return invoices;
        });
  }

  private void refuseRealData(Transaction tx, Caller caller) {
    if (holdsRealData(tx, caller)) {
      throw Refusal.of(
          "{0} には実際の契約やデータがあるため、デモの架空の単価は入れられません。--data を付けないか、空のフォルダーを指定してください",
          "{0} holds real contracts or data, which the demo's made-up rates must never reach. Leave out --data, or name an empty folder",
          office.location().folder());
    }
  }

  private static boolean holdsRealData(Transaction tx, Caller caller) {
    if (!DemoMark.isOn(tx)) {
      return tx.store(ImportLog.class).all().count() > 0
          || tx.store(ContractStore.class).count() > 0;
    }
    AtomicBoolean found = new AtomicBoolean();
    new ContractBook(tx, caller)
        .forEachChunk(
            some -> {
              if (some.stream().anyMatch(one -> !one.id().startsWith(MadeUpCustomer.PREFIX))) {
                found.set(true);
              }
            });
    return found.get();
  }
}
