package jp.kenshin.store.internal.database;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jp.kenshin.office.core.BackupContents;
import jp.kenshin.office.core.Location;
import jp.kenshin.office.core.Storage;
import jp.kenshin.office.core.StorageProvider;
import jp.kenshin.store.internal.backup.BackupReader;
import jp.kenshin.store.internal.jdbc.StoreModule;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Opens the embedded H2 database of a data folder, or a shared PostgreSQL one. */
@Component
public final class Databases implements StorageProvider {
  private final List<StoreModule> modules;
  private final Schema schema;

  @Activate
  public Databases(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) List<StoreModule> modules) {
    this(modules, Migration.ALL);
  }

  private Databases(List<StoreModule> modules, List<Migration> steps) {
    this.modules =
        modules.stream()
            .sorted(Comparator.comparing(module -> module.getClass().getName()))
            .toList();
    schema = new Schema(this.modules, steps);
  }

  /** The store as an earlier release had it, to make data in its format. */
  public Databases upTo(int format) {
    return new Databases(modules, Migration.ALL.subList(0, format - 1));
  }

  /** The store as the next release would have it, to try out a step before it is shipped. */
  public Databases followedBy(String script) {
    List<Migration> steps = new ArrayList<>(Migration.ALL);
    steps.add(new Migration(Migration.latest() + 1, script));
    return new Databases(modules, steps);
  }

  @Override
  public Storage open(Location location) {
    return Database.open(location, schema, modules);
  }

  @Override
  public BackupContents inspect(Path backup) {
    return BackupReader.open(backup).contents();
  }
}
