package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Balance;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists the ledger, open debts and balances. */
@Component(service = Statements.class)
public final class Statements {
  /** The month at a glance: what came in during it, and what is overdue on the business date. */
  public record Summary(Yen collected, Yen overdue, long overdueContracts) {}

  private static final Columns<Entry> LEDGER =
      Columns.of(Entry.class)
          .date("date", "日付", "Date", Entry::date)
          .contract(Entry::contractId)
          .text("kind", "種類", "Kind", entry -> entry.kind().code())
          .yen("amount", "金額", "Amount", Entry::amount)
          .text("reference", "参照", "Reference", Entry::reference)
          .number("entry", "番号", "Entry", entry -> (long) entry.seq())
          .yen("tax", "うち消費税", "Tax", Entry::tax)
          .date("due", "支払期日", "Due", Entry::due)
          .cell("reverses", "取消対象", "Reverses", Cell.Kind.NUMBER, Statements::reverses);

  private final Office office;

  @Activate
  public Statements(@Reference Office office) {
    this.office = office;
  }

  public Account account(Caller caller, String contractId) {
    return office.read(caller, tx -> new Accounts(tx, caller).require(contractId));
  }

  /** One contract's entries, with the balance after each. The deposit is no part of that. */
  public Listing<Entry> ledger(Caller caller, String contractId) {
    List<Entry> entries = account(caller, contractId).entries();
    Map<Integer, Yen> balances = new HashMap<>();
    Yen balance = Yen.ZERO;
    for (Entry entry : entries) {
      if (entry.effect().side() == LedgerAccount.RECEIVABLE) {
        balance = balance.plus(entry.amount());
      }
      balances.put(entry.seq(), balance);
    }
    return explained(
            LEDGER.yen("balance", "残高", "Balance", e -> balances.getOrDefault(e.seq(), Yen.ZERO)))
        .list(entries);
  }

  /** Every contract's entries. */
  public Listing<Entry> ledger(Caller caller) {
    return explained(LEDGER)
        .list(Rows.stored(office, caller, tx -> tx.store(LedgerStore.class).all()));
  }

  /** A contract's open debts, in the order in which a payment would clear them. */
  public Listing<Debt> debts(Caller caller, String contractId) {
    return Columns.of(Debt.class)
        .number("entry", "番号", "Entry", debt -> (long) debt.entry().seq())
        .date("date", "日付", "Date", debt -> debt.entry().date())
        .text("kind", "種類", "Kind", debt -> debt.entry().kind().code())
        .text("reference", "参照", "Reference", debt -> debt.entry().reference())
        .yen("amount", "金額", "Amount", debt -> debt.entry().amount())
        .yen("open", "未収額", "Open", Debt::open)
        .date("due", "支払期日", "Due", Debt::due)
        .number("days_overdue", "延滞日数", "Days overdue", debt -> debt.daysOverdue(caller.today()))
        .words("description", "内容", "Description", Debt::entry)
        .list(account(caller, contractId).debts());
  }

  public Listing<Balance> balances(Caller caller, LedgerStore.Holding holding) {
    return balanceColumns()
        .yen("balance", "残高", "Balance", row -> row.head().balance())
        .yen("overdue", "うち延滞", "Overdue", row -> row.head().dues().overdueOn(caller.today()))
        .date("earliest_due", "最も古い期日", "Earliest due", row -> row.head().dues().earliest())
        .yen("deposit", "預り保証金", "Deposit", row -> row.head().deposit())
        .list(Rows.stored(office, caller, tx -> tx.store(LedgerStore.class).balances(holding)));
  }

  /** What each debtor owes now, by how long it is overdue on the business date (年齢調べ). */
  public Listing<Balance> aged(Caller caller) {
    LocalDate today = caller.today();
    return balanceColumns()
        .yen("not_due", "期日前", "Not due", row -> row.head().balance().minus(over(row, today, 0)))
        .yen("days_1_30", "1～30日", "1-30 days", row -> between(row, today, 0, 30))
        .yen("days_31_60", "31～60日", "31-60 days", row -> between(row, today, 30, 60))
        .yen("days_61_90", "61～90日", "61-90 days", row -> between(row, today, 60, 90))
        .yen("over_90", "91日以上", "Over 90 days", row -> over(row, today, 90))
        .yen("total", "合計", "Total", row -> row.head().balance())
        .list(
            Rows.stored(
                office,
                caller,
                tx -> tx.store(LedgerStore.class).balances(LedgerStore.Holding.DEBT)));
  }

  public Summary summary(Caller caller, YearMonth month) {
    return office.read(
        caller,
        tx -> {
          LedgerStore store = tx.store(LedgerStore.class);
          AtomicLong overdue = new AtomicLong();
          AtomicLong contracts = new AtomicLong();
          store
              .overdue(caller.today())
              .forEach(
                  head -> {
                    overdue.addAndGet(head.dues().overdueOn(caller.today()).value());
                    contracts.incrementAndGet();
                  });
          Yen collected = store.total(EntryKind.PAYMENT, Days.of(month)).negate();
          return new Summary(collected, Yen.of(overdue.get()), contracts.get());
        });
  }

  private static Columns<Balance> balanceColumns() {
    return Columns.of(Balance.class)
        .contract(row -> row.head().contractId())
        .text("customer_name", "お客さま", "Customer", Balance::customerName);
  }

  /** What is overdue by more than so many days. */
  private static Yen over(Balance row, LocalDate today, int days) {
    return row.head().dues().overdueOn(today.minusDays(days));
  }

  private static Yen between(Balance row, LocalDate today, int above, int upTo) {
    return over(row, today, above).minus(over(row, today, upTo));
  }

  private static Columns<Entry> explained(Columns<Entry> columns) {
    return columns
        .words("description", "内容", "Description", Entry::label)
        .words("basis", "根拠", "Basis", Posted::basis);
  }

  private static Cell reverses(Entry entry) {
    return entry.isReversal() ? Cell.number(entry.reverses()) : Cell.EMPTY;
  }
}
