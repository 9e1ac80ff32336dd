package jp.kenshin.office.books;

import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Transaction;

/**
 * What a report covers.
 *
 * @param set the tariff set whose contracts count, as each may be another company's; empty for all
 */
public record Scope(Days days, String set) {
  public static Scope of(Days days) {
    return new Scope(days, "");
  }

  /** Refuses a set that is mistyped, which would otherwise give an empty report. */
  BooksStore storeIn(Transaction tx) {
    BooksStore store = tx.store(BooksStore.class);
    if (!set.isEmpty() && tx.sets().find(set).isEmpty() && !store.hasContracts(set)) {
      throw Refusal.of(
          "料金セット {0} はありません（一覧は tariff list）",
          "There is no tariff set {0}; the command tariff list shows them", set);
    }
    return store;
  }
}
