package jp.kenshin.store.internal.invoices;

import jp.kenshin.office.invoices.HoldStore;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Invoices are only ever inserted, in JDBC batches. */
@Component
public final class InvoiceModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(InvoiceStore.class, session -> new InvoiceTables(session.sql()));
    ports.bind(HoldStore.class, session -> new HoldTable(session.sql()));
  }
}
