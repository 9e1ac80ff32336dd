package jp.kenshin.office.invoices;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists and explains what was issued or held. It needs no tariff bundle. */
@Component(service = Invoices.class)
public final class Invoices {
  /** A flagged invoice, with what is odd about it. */
  public record Flagged(Invoice invoice, Text reasons) {}

  private static final Columns<Invoice> COLUMNS =
      Columns.of(Invoice.class)
          .text("invoice_no", "請求番号", "Invoice", invoice -> invoice.number().toString())
          .contract(Invoice::contractId)
          .month("bill_month", "請求月", "Bill month", Invoice::billMonth)
          .date("from", "開始日", "From", invoice -> invoice.days().first())
          .date("to", "終了日", "To", invoice -> invoice.days().last())
          .number("kwh", "使用量 kWh", "kWh", invoice -> invoice.totals().kwh().value())
          .yen("total", "金額", "Total", Invoice::total)
          .yen("tax", "うち消費税", "Tax", Invoice::tax)
          .date("due", "支払期日", "Due", Invoice::due)
          .text("plan", "プラン", "Plan", invoice -> invoice.ratedOn().plan().toString())
          .text("tariff_version", "料金版", "Version", invoice -> invoice.ratedOn().version())
          .text("customer_name", "契約者名", "Customer", invoice -> invoice.addressee().name());
  private static final Columns<InvoiceStore.Standing> HISTORY =
      Columns.of(InvoiceStore.Standing.class)
          .text("invoice_no", "請求番号", "Invoice", one -> one.invoice().number().toString())
          .month("bill_month", "請求月", "Bill month", one -> one.invoice().billMonth())
          .date("from", "開始日", "From", one -> one.invoice().days().first())
          .date("to", "終了日", "To", one -> one.invoice().days().last())
          .number("kwh", "使用量 kWh", "kWh", one -> one.invoice().totals().kwh().value())
          .yen("total", "金額", "Total", one -> one.invoice().total())
          .date("issued", "発行日", "Issued", one -> one.invoice().issued())
          .date("due", "支払期日", "Due", one -> one.invoice().due())
          .cell("current", "有効", "Current", Cell.Kind.TEXT, one -> Cell.yesNo(one.isCurrent()));
  private static final Columns<Hold> HOLDS =
      Columns.of(Hold.class)
          .contract(Hold::contractId)
          .month("bill_month", "請求月", "Bill month", Hold::billMonth)
          .date("from", "開始日", "From", hold -> hold.days().first())
          .date("to", "終了日", "To", hold -> hold.days().last())
          .words("reason", "理由と対処", "What to supply", Hold::reason);
  private static final Columns<Flagged> FLAGGED =
      Columns.of(Flagged.class)
          .text("invoice_no", "請求番号", "Invoice", one -> one.invoice().number().toString())
          .contract(one -> one.invoice().contractId())
          .month("bill_month", "請求月", "Bill month", one -> one.invoice().billMonth())
          .yen("total", "金額", "Total", one -> one.invoice().total())
          .words("reason", "理由", "Why", Flagged::reasons);

  private final Office office;

  @Activate
  public Invoices(@Reference Office office) {
    this.office = office;
  }

  /** The current invoices of a bill month, or of all. */
  public Listing<Invoice> current(Caller caller, @Nullable YearMonth month) {
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(InvoiceStore.class).current(month)));
  }

  /** Every invoice of a contract, corrected ones too, oldest first. */
  public Listing<InvoiceStore.Standing> history(Caller caller, String contractId) {
    return HISTORY.list(
        office.<List<InvoiceStore.Standing>>read(caller, tx -> allOf(tx, caller, contractId)));
  }

  public Listing<Hold> held(Caller caller, @Nullable YearMonth month) {
    return HOLDS.list(Rows.stored(office, caller, tx -> tx.store(HoldStore.class).of(month)));
  }

  /** The flagged invoices that nobody has reviewed. */
  public Listing<Flagged> flagged(Caller caller, @Nullable YearMonth month) {
    return FLAGGED.list(
        Rows.stored(
            office,
            caller,
            tx -> {
              InvoiceStore store = tx.store(InvoiceStore.class);
              return store
                  .unreviewed(month)
                  .map(
                      invoice ->
                          new Flagged(
                              invoice, Text.join("; ", store.explanation(invoice).flags())));
            }));
  }

  /** Takes a flagged invoice off the work list. */
  public Outcome review(Caller caller, InvoiceNumber number) {
    return office.write(
        caller,
        Action.of("invoice review", number.toString()),
        tx -> {
          require(tx, number);
          tx.store(InvoiceStore.class).markReviewed(number, caller.user(), caller.today());
          return Outcome.of("請求 {0} を確認済みにしました", "Marked the invoice {0} as reviewed", number);
        });
  }

  public InvoiceView explain(Caller caller, InvoiceNumber number) {
    return office.read(caller, tx -> view(tx, require(tx, number)));
  }

  /** A contract's current invoices of a bill month; if it has none, a refusal that says why. */
  public List<InvoiceView> explain(Caller caller, String contractId, YearMonth month) {
    return office.read(
        caller,
        tx -> {
          List<InvoiceView> views =
              allOf(tx, caller, contractId).stream()
                  .filter(one -> one.isCurrent() && one.invoice().billMonth().equals(month))
                  .map(one -> view(tx, one))
                  .toList();
          if (views.isEmpty()) {
            throw unbilled(tx, contractId, month);
          }
          return views;
        });
  }

  private static List<InvoiceStore.Standing> allOf(
      Transaction tx, Caller caller, String contractId) {
    return tx.store(InvoiceStore.class)
        .all(List.of(new ContractBook(tx, caller).require(contractId).id()));
  }

  private static InvoiceStore.Standing require(Transaction tx, InvoiceNumber number) {
    return tx.store(InvoiceStore.class)
        .find(number)
        .orElseThrow(
            () ->
                Refusal.of(
                    "請求 {0} はありません（一覧は invoices）",
                    "There is no invoice {0}; the command invoices lists them", number));
  }

  private static InvoiceView view(Transaction tx, InvoiceStore.Standing standing) {
    InvoiceStore store = tx.store(InvoiceStore.class);
    Invoice invoice = standing.invoice();
    Invoice.Replacement replaces = invoice.replaces();
    Optional<Explanation> earlier =
        replaces == null
            ? Optional.empty()
            : Optional.of(store.explanation(require(tx, replaces.old()).invoice()));
    return new InvoiceView(invoice, standing.isCurrent(), store.explanation(invoice), earlier);
  }

  private static Refusal unbilled(Transaction tx, String contractId, YearMonth month) {
    List<Text> reasons = new ArrayList<>();
    tx.store(HoldStore.class)
        .of(month)
        .forEach(
            hold -> {
              if (hold.contractId().equals(contractId)) {
                reasons.add(hold.reason());
              }
            });
    return reasons.isEmpty()
        ? Refusal.of(
            "契約 {0} に {1} 月分の請求はありません。検針値を取り込み、bill {1} を実行してください",
            "The contract {0} has no invoice for {1}; import its reading and run bill {1}",
            contractId,
            month)
        : Refusal.of(
            "契約 {0} の {1} 月分は保留中です: {2}",
            "The bill of {0} for {1} is held: {2}", contractId, month, Text.join("; ", reasons));
  }
}
