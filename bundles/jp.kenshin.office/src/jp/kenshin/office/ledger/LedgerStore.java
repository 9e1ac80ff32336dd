package jp.kenshin.office.ledger;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.listing.Rows;

/** Keeps the chains. Entries are only ever added. */
public interface LedgerStore {
  /** Which contracts a listing of heads shows. */
  enum Holding {
    ANYTHING,
    DEBT,
    CREDIT,
    DEPOSIT
  }

  /**
   * The heads of these contracts, which nobody else can post to until the transaction ends. A
   * contract without entries has an empty head; if two begin its chain at once, one has a conflict.
   */
  Map<String, Head> lock(Collection<String> contractIds);

  /** Adds entries to locked chains, and moves their heads. */
  void append(List<Link> links, Collection<Head> heads);

  List<Link> chain(String contractId);

  /** Every entry, by contract and then in the order posted. */
  Rows<Entry> all();

  /** The entries of a kind that were booked on these days, by contract. */
  Rows<Entry> booked(EntryKind kind, Days days);

  /** By contract. */
  Rows<Head> heads(Holding holding);

  /** The same, with the customers' names. */
  Rows<Balance> balances(Holding holding);

  /** The heads with a debt that was due before this day, by contract. */
  Rows<Head> overdue(LocalDate day);

  /** The sum of the amounts of a kind that were booked on these days. */
  Yen total(EntryKind kind, Days days);

  /** The last closed accounting month. None can be closed until the transaction ends. */
  Optional<YearMonth> closedThrough();
}
