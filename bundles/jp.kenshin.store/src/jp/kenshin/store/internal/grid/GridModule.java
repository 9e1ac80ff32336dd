package jp.kenshin.store.internal.grid;

import jp.kenshin.office.grid.GridStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** Deliveries come by the hundred thousand, so they go through JDBC batches. */
@Component
public final class GridModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(GridStore.class, session -> new DeliveryTable(session.sql()));
  }
}
