package jp.kenshin.tests.support;

import java.nio.file.Path;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.TariffCatalogue;

/** Tariff sets without a framework. A test may swap them. */
public final class FixedCatalogue implements TariffCatalogue {
  private volatile InstalledSets sets =
      new InstalledSets(
          Components.all(TariffSet.class).stream()
              .map(set -> new InstalledSet(set, "1.0.0"))
              .toList());

  public void install(TariffSet set, String version) {
    sets = sets.with(new InstalledSet(set, version));
  }

  public void remove(String id) {
    sets = new InstalledSets(sets.all().stream().filter(set -> !set.id().equals(id)).toList());
  }

  @Override
  public void follow(Path dataFolder) {
    // The sets do not depend on a folder.
  }

  @Override
  public Lease lease() {
    InstalledSets now = sets;
    return new Lease() {
      @Override
      public InstalledSets sets() {
        return now;
      }

      @Override
      public void close() {
        // Nothing waits for the lease.
      }
    };
  }
}
