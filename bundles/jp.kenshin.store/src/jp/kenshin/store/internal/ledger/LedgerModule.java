package jp.kenshin.store.internal.ledger;

import jp.kenshin.office.books.BooksStore;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.ledger.TaxedMarks;
import jp.kenshin.office.migration.OldBillStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Entries are only ever inserted, in JDBC batches. */
@Component
public final class LedgerModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(LedgerStore.class, session -> new LedgerTables(session.sql()));
    ports.bind(TaxedMarks.class, session -> new TaxedMarkTable(session.sql()));
    ports.bind(BooksStore.class, session -> new BooksTables(session.sql()));
    ports.bind(OldBillStore.class, session -> new OldBillTable(session.sql()));
  }
}
