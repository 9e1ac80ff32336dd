package jp.kenshin.store.internal.runs;

import jp.kenshin.office.billing.RunStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** The tables exist on H2 too, so that a backup fits either database. */
@Component
public final class RunModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(RunStore.class, session -> new RunTables(session.sql()));
  }
}
