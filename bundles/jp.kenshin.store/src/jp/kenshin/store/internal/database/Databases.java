package jp.kenshin.store.internal.database;

import java.util.Comparator;
import java.util.List;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Storage;
import jp.kenshin.office.core.StorageProvider;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Opens the embedded H2 database of a data folder, or a shared PostgreSQL one. */
@Component
public final class Databases implements StorageProvider {
  private final List<StoreModule> modules;

  @Activate
  public Databases(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<StoreModule> modules) {
    this.modules =
        modules.stream()
            .sorted(Comparator.comparing(module -> module.getClass().getName()))
            .toList();
  }

  @Override
  public Storage open(Location location) {
    Database database = new Database(Connections.to(location), modules);
    try {
      new Schema(modules).ensure(database);
      return database;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }
}
