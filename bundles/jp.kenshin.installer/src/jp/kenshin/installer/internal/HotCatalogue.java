package jp.kenshin.installer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.TariffCatalogue;
import jp.kenshin.office.tariffs.DroppedJars;
import jp.kenshin.office.tariffs.TariffInstaller;
import jp.kenshin.office.tariffs.TariffJar;
import jp.kenshin.office.tariffs.TariffStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * The tariff sets in service. Installing or removing one changes only the data folder, and the
 * framework catches up when a lease is taken while no other is held. So a run ends on the versions
 * that it began with, and a change made by hand or by another process is noticed in the same way.
 */
@Component(
    service = {TariffCatalogue.class, TariffInstaller.class},
    // Looked up on use, because the office that provides it needs this catalogue first.
    reference =
        @Reference(
            name = HotCatalogue.OFFICE,
            service = DroppedJars.class,
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC))
public final class HotCatalogue implements TariffCatalogue, TariffInstaller {
  static final String OFFICE = "office";

  private final ComponentContext component;
  private final BundleLoader loader;
  private final Roster roster;
  private @Nullable TariffFolder folder;
  private @Nullable DropBox dropBox;
  private int leases;

  @Activate
  public HotCatalogue(ComponentContext component, @Reference ServiceComponentRuntime components) {
    this.component = component;
    loader = new BundleLoader(component.getBundleContext(), components);
    roster = new Roster(loader, new ShippedSets(component.getBundleContext()));
  }

  @Override
  public synchronized void follow(Path dataFolder) {
    TariffFolder followed = new TariffFolder(dataFolder);
    followed.create();
    folder = followed;
    dropBox = new DropBox(followed);
  }

  @Override
  public synchronized Lease lease() {
    if (leases == 0) {
      catchUp();
    }
    InstalledSets sets = roster.sets();
    leases++;
    AtomicBoolean held = new AtomicBoolean(true);
    return new Lease() {
      @Override
      public InstalledSets sets() {
        return sets;
      }

      @Override
      public void close() {
        if (held.getAndSet(false)) {
          release();
        }
      }
    };
  }

  @Override
  public Trial tryOut(TariffJar jar) {
    TariffBundle candidate = loader.loadAndProve(jar);
    return new Trial() {
      @Override
      public InstalledSet set() {
        return candidate.set();
      }

      @Override
      public Change change() {
        return compare(jar, candidate);
      }

      @Override
      public void install() {
        keep(candidate.tariff().id(), jar);
      }

      @Override
      public void close() {
        BundleLoader.unload(candidate.bundle());
      }
    };
  }

  @Override
  public synchronized void remove(String set) {
    folder().remove(set, roster.serving(set).map(bundle -> bundle.version().toString()).orElse(""));
  }

  @Override
  public synchronized List<TariffStatus> statuses() {
    DropBox box = dropBox;
    return Stream.concat(
            roster.statuses().stream(), box == null ? Stream.empty() : box.statuses().stream())
        .toList();
  }

  private synchronized void release() {
    leases--;
  }

  private void catchUp() {
    DropBox box = dropBox;
    if (box == null) {
      roster.match(List.of(), Map.of());
      return;
    }
    matchFolder();
    box.empty(
        () -> Objects.requireNonNull(component.<DroppedJars>locateService(OFFICE)),
        this::matchFolder);
  }

  private void matchFolder() {
    roster.match(folder().installed(), folder().removed());
  }

  private synchronized Change compare(TariffJar jar, TariffBundle candidate) {
    return roster
        .serving(candidate.tariff().id())
        .map(
            old -> {
              int order = candidate.version().compareTo(old.version());
              if (order == 0) {
                return jar.isCopyOf(old.file()) ? Change.NONE : Change.CLASH;
              }
              return order > 0 ? Change.UPGRADE : Change.DOWNGRADE;
            })
        .orElse(Change.ADD);
  }

  private synchronized void keep(String set, TariffJar jar) {
    if (roster.isShipped(set, jar)) {
      folder().revertToShipped(set);
    } else {
      folder().install(set, jar);
    }
    folder().clearDropped(jar);
  }

  private TariffFolder folder() {
    return Objects.requireNonNull(folder, "The office is not open");
  }
}
