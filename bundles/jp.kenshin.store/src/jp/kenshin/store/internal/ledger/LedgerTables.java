package jp.kenshin.store.internal.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.Balance;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.ledger.Link;
import jp.kenshin.office.listing.Rows;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** The chains and their heads. */
final class LedgerTables implements LedgerStore {
  private final Sql sql;
  private boolean isInsideGate;

  LedgerTables(Sql sql) {
    this.sql = sql;
  }

  @Override
  public Map<String, Head> lock(Collection<String> contractIds) {
    enterGate();
    Map<String, Head> heads = new HashMap<>();
    contractIds.forEach(id -> heads.put(id, Head.empty(id)));
    // Always in one order, so that two workers cannot deadlock.
    sql.forKeys(HeadRows.BY_KEY + " FOR UPDATE", new TreeSet<>(contractIds), HeadRows::read)
        .forEach(head -> heads.put(head.contractId(), head));
    return heads;
  }

  @Override
  public void append(List<Link> links, Collection<Head> heads) {
    Set<String> begun = new HashSet<>();
    links.stream()
        .map(Link::entry)
        .filter(e -> e.seq() == 1)
        .forEach(e -> begun.add(e.contractId()));
    sql.batch(EntryRows.INSERT, links, EntryRows::write);
    sql.batch(
        HeadRows.INSERT,
        heads.stream().filter(head -> begun.contains(head.contractId())).toList(),
        HeadRows::write);
    sql.batch(
        HeadRows.UPDATE,
        heads.stream().filter(head -> !begun.contains(head.contractId())).toList(),
        HeadRows::write);
  }

  @Override
  public List<Link> chain(String contractId) {
    return sql.forKeys(EntryRows.CHAINS, List.of(contractId), EntryRows::link);
  }

  @Override
  public Rows<Entry> all() {
    return sql.rows(EntryRows.COLUMNS, "ledger_entry", "contract_id, seq", EntryRows::entry);
  }

  @Override
  public Rows<Entry> booked(EntryKind kind, Days days) {
    return sql.rows(
        EntryRows.COLUMNS,
        "ledger_entry WHERE kind = ? AND booked BETWEEN ? AND ?",
        "contract_id, seq",
        EntryRows::entry,
        kind.code(),
        days.first(),
        days.last());
  }

  @Override
  public Rows<Head> heads(Holding holding) {
    return sql.rows(
        HeadRows.COLUMNS, "ledger_head h WHERE " + test(holding), "h.contract_id", HeadRows::read);
  }

  @Override
  public Rows<Balance> balances(Holding holding) {
    return sql.rows(
        HeadRows.COLUMNS
            + ", COALESCE((SELECT c.customer_name FROM contract c"
            + " WHERE c.contract_id = h.contract_id), '')",
        "ledger_head h WHERE " + test(holding),
        "h.contract_id",
        row -> new Balance(HeadRows.read(row), row.text()));
  }

  @Override
  public Rows<Head> overdue(LocalDate day) {
    return sql.rows(
        HeadRows.COLUMNS,
        "ledger_head h WHERE h.earliest_due < ?",
        "h.contract_id",
        HeadRows::read,
        day);
  }

  @Override
  public Yen total(EntryKind kind, Days days) {
    // Day by day, because H2 uses an index's second column only where the first is fixed.
    long sum = 0;
    for (LocalDate day : days.each()) {
      sum +=
          sql.number(
              "SELECT SUM(amount) FROM ledger_entry WHERE booked = ? AND kind = ?",
              day,
              kind.code());
    }
    return Yen.of(sum);
  }

  @Override
  public Optional<YearMonth> closedThrough() {
    enterGate();
    return sql.first(
        "SELECT closed_month FROM books_closing ORDER BY closed_month DESC", Row::month);
  }

  private void enterGate() {
    if (!isInsideGate) {
      PostingGate.enter(sql);
      isInsideGate = true;
    }
  }

  private static String test(Holding holding) {
    return switch (holding) {
      case ANYTHING -> "(h.balance <> 0 OR h.deposit <> 0)";
      case DEBT -> "h.balance > 0";
      case CREDIT -> "h.balance < 0";
      case DEPOSIT -> "h.deposit > 0";
    };
  }
}
