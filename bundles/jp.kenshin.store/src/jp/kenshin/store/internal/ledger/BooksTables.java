package jp.kenshin.store.internal.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.office.books.BooksStore;
import jp.kenshin.office.books.Closing;
import jp.kenshin.office.books.SalesTotal;
import jp.kenshin.office.books.Turnover;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.Link;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** The sums of the ledger, and the closings. */
final class BooksTables implements BooksStore {
  private static final LocalDate BEGINNING = LocalDate.of(1, 1, 1);
  private static final String IS_OF_SET = "LEFT(c.plan_id, POSITION('/' IN c.plan_id) - 1) = ?";

  private final Sql sql;

  BooksTables(Sql sql) {
    this.sql = sql;
  }

  @Override
  public List<Turnover> turnover(@Nullable LocalDate first, LocalDate last, String set) {
    String groups = "booked, kind, effect, counter, tax_rate";
    return sql.list(
        "SELECT "
            + groups
            + ", COUNT(*), SUM(amount), SUM(net), SUM(tax) FROM ledger_entry"
            + " WHERE booked BETWEEN ? AND ?"
            + ofSet(set)
            + " GROUP BY "
            + groups
            + ", SIGN(amount)"
            + " ORDER BY "
            + groups
            + ", SUM(amount) DESC",
        row ->
            new Turnover(
                row.date(),
                EntryRows.kind(row),
                new Percent(row.decimal()),
                row.number(),
                row.yen(),
                row.yen(),
                row.yen()),
        first == null ? BEGINNING : first,
        last,
        set);
  }

  @Override
  public List<SalesTotal> salesBooked(Days days, String set) {
    return sales("booked BETWEEN ? AND ?" + ofSet(set), days.first(), days.last(), set);
  }

  @Override
  public List<SalesTotal> salesOf(YearMonth billMonth, String set) {
    return sales("bill_month = ?" + ofSet(set), billMonth, set);
  }

  @Override
  public boolean hasContracts(String set) {
    return sql.number("SELECT COUNT(*) FROM contract c WHERE " + IS_OF_SET, set) > 0;
  }

  @Override
  public void forEachHash(@Nullable LocalDate first, LocalDate last, Consumer<String> visitor) {
    sql.forEach(
        "SELECT hash FROM ledger_entry WHERE booked BETWEEN ? AND ?",
        Row::text,
        visitor,
        first == null ? BEGINNING : first,
        last);
  }

  @Override
  public void holdPostings() {
    PostingGate.shut(sql);
  }

  @Override
  public List<Closing> closings() {
    return sql.list(
        "SELECT closed_month, closed_on, closed_by, entries, seal, hash FROM books_closing"
            + " ORDER BY closed_month",
        row ->
            new Closing(row.month(), row.date(), row.text(), row.number(), row.text(), row.text()));
  }

  @Override
  public void add(Closing closing) {
    sql.update(
        "INSERT INTO books_closing (closed_month, closed_on, closed_by, entries, seal, hash)"
            + " VALUES (?, ?, ?, ?, ?, ?)",
        closing.month(),
        closing.closedOn(),
        closing.user(),
        closing.entries(),
        closing.seal(),
        closing.hash());
  }

  @Override
  public List<String> contractsAfter(String id, int limit) {
    return sql.list(
        "SELECT contract_id FROM contract WHERE contract_id > ? ORDER BY contract_id"
            + " FETCH FIRST ? ROWS ONLY",
        Row::text,
        id,
        limit);
  }

  @Override
  public Map<String, List<Link>> chains(Collection<String> contractIds) {
    Map<String, List<Link>> chains = new HashMap<>();
    for (Link link : sql.forKeys(EntryRows.CHAINS, contractIds, EntryRows::link)) {
      chains.computeIfAbsent(link.entry().contractId(), id -> new ArrayList<>()).add(link);
    }
    return chains;
  }

  @Override
  public Map<String, Head> heads(Collection<String> contractIds) {
    Map<String, Head> heads = new HashMap<>();
    sql.forKeys(HeadRows.BY_KEY, contractIds, HeadRows::read)
        .forEach(head -> heads.put(head.contractId(), head));
    return heads;
  }

  @Override
  public List<String> orphans() {
    return sql.list(
        "SELECT l.contract_id FROM (SELECT DISTINCT contract_id FROM ledger_entry"
            + " UNION SELECT contract_id FROM ledger_head) l"
            + " WHERE NOT EXISTS (SELECT 1 FROM contract c WHERE c.contract_id = l.contract_id)"
            + " ORDER BY l.contract_id",
        Row::text);
  }

  /** A further condition on entries, which takes the set as its one parameter. */
  private static String ofSet(String set) {
    return set.isEmpty()
        ? " AND ? = ''"
        : " AND EXISTS (SELECT 1 FROM contract c WHERE c.contract_id = ledger_entry.contract_id AND "
            + IS_OF_SET
            + ")";
  }

  private List<SalesTotal> sales(String when, @Nullable Object... parameters) {
    return sql.list(
        "SELECT bill_month, plan_id, area, tax_rate,"
            + " SUM(CASE WHEN effect <> 'BILL' THEN 0 WHEN reverses = 0 THEN 1 ELSE -1 END),"
            + " SUM(kwh), SUM(net), SUM(tax), SUM(surcharge), SUM(subsidy_sen) FROM ledger_entry"
            + " WHERE effect IN ('BILL', 'ADJUSTMENT') AND "
            + when
            + " GROUP BY bill_month, plan_id, area, tax_rate",
        row ->
            new SalesTotal(
                row.month(),
                row.text(),
                row.coded(Area.class),
                new Percent(row.decimal()),
                row.number(),
                new Kwh(row.number()),
                row.yen(),
                row.yen(),
                row.yen(),
                new Amount(row.number())),
        parameters);
  }
}
