package jp.kenshin.store.internal.documents;

import jp.kenshin.office.documents.DocumentStore;
import jp.kenshin.office.mail.DeliveryStore;
import jp.kenshin.office.retailers.RetailerStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Documents are only ever inserted, a month's invoices in batches. */
@Component
public final class DocumentModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(RetailerStore.class, session -> new RetailerTable(session.sql()));
    ports.bind(DocumentStore.class, session -> new DocumentTable(session.sql()));
    ports.bind(DeliveryStore.class, session -> new DeliveryTable(session.sql()));
  }
}
