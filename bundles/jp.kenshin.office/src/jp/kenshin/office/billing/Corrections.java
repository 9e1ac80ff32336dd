package jp.kenshin.office.billing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Correction;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.receivables.InvoicePostings;
import jp.kenshin.office.reference.References;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Re-rates issued invoices, and corrects those whose inputs have changed. */
@Component(service = Corrections.class)
public final class Corrections {
  /** What rebilling found. */
  public record Report(List<Difference> differences) implements Labelled {
    public long held() {
      return differences.stream().filter(Difference::isHeld).count();
    }

    public Listing<Difference> listing() {
      return COLUMNS.list(differences);
    }

    @Override
    public Text label() {
      return Text.of(
          "訂正 {0} 件（差額 {1} 円）、再計算できないもの {2} 件",
          "{0} invoices corrected, by {1} yen in all; {2} cannot be rated now",
          differences.size() - held(),
          differences.stream().map(Difference::change).reduce(Yen.ZERO, Yen::plus),
          held());
    }
  }

  private static final Columns<Difference> COLUMNS =
      Columns.of(Difference.class)
          .contract(one -> one.old().contractId())
          .month("bill_month", "請求月", "Bill month", one -> one.old().billMonth())
          .text("old_invoice_no", "元の請求番号", "Old invoice", one -> one.old().number().toString())
          .number("old_kwh", "元の kWh", "Old kWh", one -> one.old().totals().kwh().value())
          .cell(
              "kwh",
              "kWh",
              "kWh",
              Cell.Kind.NUMBER,
              ofNext(next -> Cell.number(next.totals().kwh().value())))
          .yen("old_total", "元の金額", "Old total", one -> one.old().total())
          .cell("total", "金額", "Total", Cell.Kind.NUMBER, ofNext(next -> Cell.yen(next.total())))
          .yen("difference", "差額", "Difference", Difference::change)
          .cell(
              "invoice_no",
              "新しい請求番号",
              "New invoice",
              Cell.Kind.TEXT,
              ofNext(next -> Cell.text(next.number().toString())))
          .words("remark", "処理", "Action", Difference::remark);

  private final Office office;
  private final List<BillingStep> steps;

  @Activate
  public Corrections(
      @Reference Office office,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<BillingStep> steps) {
    this.office = office;
    this.steps = BillingStep.inOrder(steps);
  }

  public Report rebill(Caller caller, @Nullable YearMonth month, Correction how) {
    return rebill(caller, month, how, "");
  }

  /**
   * Corrects all of them or none. Doing it twice changes nothing.
   *
   * @param month null for every month
   * @param contractId empty for every contract
   */
  public Report rebill(
      Caller caller, @Nullable YearMonth month, Correction how, String contractId) {
    Action action =
        Action.of("rebill", (Objects.toString(month, "") + " " + contractId).strip())
            .detailed(how.code());
    return office.write(
        caller,
        action,
        tx -> {
          new InvoicePostings(tx, caller).requireOpenMonth();
          if (office.location().databaseUrl() != null) {
            SharedChunks.requireNewestTariffs(tx);
          }
          References references = References.of(tx);
          long contracts = tx.store(ContractStore.class).count();
          AtomicLong done = new AtomicLong();
          List<Difference> all = new ArrayList<>();
          Consumer<List<Contract>> correct =
              some -> {
                caller
                    .progress()
                    .step(Text.of("再計算", "Rebilling"), done.getAndAdd(some.size()), contracts);
                List<Difference> found =
                    new Rebilling(tx, caller, references, month, how).correct(some);
                afterCorrection(tx, caller, found);
                all.addAll(found);
              };
          ContractBook book = new ContractBook(tx, caller);
          if (contractId.isEmpty()) {
            book.forEachChunk(correct);
          } else {
            correct.accept(List.of(book.require(contractId)));
          }
          Report report = new Report(all);
          tx.noteForAudit(report.label().in(Language.EN));
          return report;
        });
  }

  private void afterCorrection(Transaction tx, Caller caller, List<Difference> found) {
    List<Invoice> corrected = new ArrayList<>();
    List<Invoice> cancelled = new ArrayList<>();
    for (Difference one : found) {
      Invoice next = one.next();
      if (next != null) {
        corrected.add(next);
      } else if (!one.isHeld()) {
        cancelled.add(one.old());
      }
    }
    if (!corrected.isEmpty()) {
      steps.forEach(step -> step.afterCorrection(tx, caller, corrected));
    }
    if (!cancelled.isEmpty()) {
      steps.forEach(step -> step.afterCancellation(tx, caller, cancelled));
    }
  }

  private static Function<Difference, Cell> ofNext(Function<Invoice, Cell> cell) {
    return one -> {
      Invoice next = one.next();
      return next == null ? Cell.EMPTY : cell.apply(next);
    };
  }
}
