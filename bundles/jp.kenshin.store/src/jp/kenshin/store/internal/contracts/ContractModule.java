package jp.kenshin.store.internal.contracts;

import java.util.List;
import jp.kenshin.office.billing.MonthStore;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.contracts.EventStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Contracts are revised as entities. Portfolios are added, and read in chunks, through JDBC. */
@Component
public final class ContractModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(ContractStore.class, ContractTables::new);
    ports.bind(EventStore.class, EventTable::new);
    ports.bind(MonthStore.class, session -> new MonthQueries(session.sql()));
  }

  @Override
  public List<Class<?>> entities() {
    return List.of(ContractEntity.class, VersionEntity.class, EventEntity.class);
  }
}
