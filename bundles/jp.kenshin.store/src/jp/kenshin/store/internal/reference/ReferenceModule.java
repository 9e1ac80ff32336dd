package jp.kenshin.store.internal.reference;

import jp.kenshin.office.catalogue.TariffTableStore;
import jp.kenshin.office.core.Settings;
import jp.kenshin.office.intake.ImportLog;
import jp.kenshin.office.reference.ReferenceStore;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Component;

/** The office's small tables. */
@Component
public final class ReferenceModule implements StoreModule {
  @Override
  public void bind(Ports ports) {
    ports.bind(Settings.class, session -> new SettingTable(session.sql()));
    ports.bind(ImportLog.class, session -> new ImportTable(session.sql()));
    ports.bind(TariffTableStore.class, session -> new TariffRowTable(session.sql()));
    ports.bind(ReferenceStore.class, session -> new ReferenceTables(session.sql()));
  }
}
