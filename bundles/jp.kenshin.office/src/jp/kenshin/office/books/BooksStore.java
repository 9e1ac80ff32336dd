package jp.kenshin.office.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.Link;
import org.eclipse.jdt.annotation.Nullable;

/** Adds the ledger up, for one tariff set or with an empty one for all, and keeps the closings. */
public interface BooksStore {
  /** The entries booked on these days, or on all up to the last if {@code first} is null. */
  List<Turnover> turnover(@Nullable LocalDate first, LocalDate last, String set);

  /** The invoices and corrections that were booked on these days. */
  List<SalesTotal> salesBooked(Days days, String set);

  /** The invoices and corrections of a bill month, whenever they were booked. */
  List<SalesTotal> salesOf(YearMonth billMonth, String set);

  boolean hasContracts(String set);

  /** Visits the hash of each entry booked on these days, or on all up to the last. */
  void forEachHash(@Nullable LocalDate first, LocalDate last, Consumer<String> visitor);

  /** Waits for every transaction that is posting, and keeps new ones out until this one ends. */
  void holdPostings();

  /** Oldest first. */
  List<Closing> closings();

  void add(Closing closing);

  /** The ids of the next contracts, in order. The empty id comes before all. */
  List<String> contractsAfter(String id, int limit);

  /** The chains of these contracts; one without entries is left out. */
  Map<String, List<Link>> chains(Collection<String> contractIds);

  Map<String, Head> heads(Collection<String> contractIds);

  /** The ids that have entries or a head, but no contract. */
  List<String> orphans();
}
