package jp.kenshin.store.internal.bank;

import jp.kenshin.office.bank.IncomingStore;
import jp.kenshin.office.bank.OrderStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Orders and transfers come by the thousand, so both use JDBC. */
@Component
public final class BankModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(OrderStore.class, session -> new OrderTables(session.sql()));
    ports.bind(IncomingStore.class, session -> new IncomingTable(session.sql()));
  }
}
