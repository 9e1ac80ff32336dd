package jp.kenshin.store.internal.metering;

import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.office.metering.UsageStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Meter data goes through JDBC batches alone. */
@Component
public final class MeteringModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(ReadingStore.class, session -> new ReadingTable(session.sql()));
    ports.bind(UsageStore.class, session -> new UsageTable(session.sql()));
  }
}
