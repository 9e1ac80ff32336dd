package jp.kenshin.office.books;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The totals that an accountant asks for. All are sums of the ledger, so they agree. */
@Component(service = Reports.class)
public final class Reports {
  /** Which month a sale counts in. */
  public enum Basis {
    /** The accounting month in which it, or its correction, was booked. */
    BOOKED,
    /** Its bill month (〇月分), with every correction so far. */
    BILL_MONTH
  }

  /** What was booked to one account at one tax rate. Income is positive. */
  public record TaxTotal(LedgerAccount account, Percent rate, Yen net, Yen tax) {}

  private static final Set<LedgerAccount> NOT_INCOME =
      EnumSet.of(
          LedgerAccount.BANK,
          LedgerAccount.CLEARING,
          LedgerAccount.OPENING,
          LedgerAccount.ASSIGNED);

  private static final Columns<TrialBalance> TRIAL =
      Columns.of(TrialBalance.class)
          .cell("account", "勘定科目", "Account", Cell.Kind.TEXT, Reports::account)
          .yen("opening", "前期間繰越", "Opening", TrialBalance::opening)
          .yen("debit", "借方", "Debit", TrialBalance::debit)
          .yen("credit", "貸方", "Credit", TrialBalance::credit)
          .yen("closing", "残高（借方が正）", "Closing (debit +)", TrialBalance::closing);
  private static final Columns<SalesTotal> SALES =
      Columns.of(SalesTotal.class)
          .text("plan", "プラン", "Plan", SalesTotal::plan)
          .coded("area", "エリア", "Area", SalesTotal::area)
          .decimal("tax_rate", "税率", "Tax rate", row -> row.taxRate().points())
          .number("invoices", "件数", "Invoices", SalesTotal::invoices)
          .number("kwh", "電力量", "kWh", row -> row.kwh().value())
          .yen("net", "税抜", "Net", SalesTotal::net)
          .yen("tax", "消費税", "Tax", SalesTotal::tax)
          .yen("total", "税込", "Total", SalesTotal::total);
  private static final Columns<SalesTotal> LEVIES =
      Columns.of(SalesTotal.class)
          .month("bill_month", "請求月", "Bill month", SalesTotal::billMonth)
          .text("tariff_set", "料金セット", "Tariff set", SalesTotal::set)
          .coded("area", "エリア", "Area", SalesTotal::area)
          .number("invoices", "件数", "Invoices", SalesTotal::invoices)
          .number("kwh", "電力量", "kWh", row -> row.kwh().value())
          .yen("surcharge", "再エネ賦課金", "Renewable surcharge", SalesTotal::surcharge)
          .decimal("subsidy", "政府支援", "Government subsidy", row -> row.subsidy().decimal());
  private static final Columns<TaxTotal> TAX =
      Columns.of(TaxTotal.class)
          .coded("account", "勘定科目", "Account", TaxTotal::account)
          .decimal("tax_rate", "税率", "Tax rate", row -> row.rate().points())
          .yen("net", "税抜", "Net", TaxTotal::net)
          .yen("tax", "消費税", "Tax", TaxTotal::tax)
          .yen("total", "税込", "Total", row -> row.net().plus(row.tax()));

  private final Office office;

  @Activate
  public Reports(@Reference Office office) {
    this.office = office;
  }

  public Listing<TrialBalance> trialBalance(Caller caller, Scope scope) {
    return TRIAL.list(TrialBalance.of(turnover(caller, null, scope), scope.days().first()));
  }

  /** By plan, area and tax rate. */
  public Listing<SalesTotal> sales(Caller caller, Scope scope, Basis basis) {
    return SALES.list(
        summed(caller, scope, basis, row -> row.plan() + " " + row.area() + " " + row.taxRate()));
  }

  /** The renewable surcharge and the government subsidy, by bill month, tariff set and area. */
  public Listing<SalesTotal> levies(Caller caller, Scope scope, Basis basis) {
    return LEVIES.list(
        summed(caller, scope, basis, row -> row.billMonth() + " " + row.set() + " " + row.area()));
  }

  /** Every income and expense by tax rate: sales, and also fees, allowances and bad debts. */
  public Listing<TaxTotal> tax(Caller caller, Scope scope) {
    Map<String, TaxTotal> totals = new TreeMap<>();
    for (Turnover sum : turnover(caller, scope.days().first(), scope)) {
      LedgerAccount account = sum.kind().counter();
      if (!NOT_INCOME.contains(account)) {
        totals.merge(
            sum.taxRate() + " " + account,
            new TaxTotal(account, sum.taxRate(), sum.net(), sum.tax()),
            (a, b) ->
                new TaxTotal(account, a.rate(), a.net().plus(b.net()), a.tax().plus(b.tax())));
      }
    }
    return TAX.list(List.copyOf(totals.values()));
  }

  private List<Turnover> turnover(Caller caller, @Nullable LocalDate first, Scope scope) {
    return office.read(
        caller, tx -> scope.storeIn(tx).turnover(first, scope.days().last(), scope.set()));
  }

  private List<SalesTotal> summed(
      Caller caller, Scope scope, Basis basis, Function<SalesTotal, String> key) {
    Map<String, SalesTotal> totals = new TreeMap<>();
    Consumer<SalesTotal> add = row -> totals.merge(key.apply(row), row, SalesTotal::plus);
    office.visit(
        caller,
        tx -> {
          BooksStore store = scope.storeIn(tx);
          if (basis == Basis.BOOKED) {
            store.salesBooked(scope.days(), scope.set()).forEach(add);
          } else {
            scope.days().months().forEach(month -> store.salesOf(month, scope.set()).forEach(add));
          }
        });
    return List.copyOf(totals.values());
  }

  private static Cell account(TrialBalance line) {
    return line.account() == null
        ? new Cell(Cell.Kind.TEXT, "total", Text.of("合計", "Total"))
        : Cell.coded(line.account());
  }
}
