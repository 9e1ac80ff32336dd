package jp.kenshin.installer.internal;

import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Refusal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The tariff bundles that came with the product. They run unless the data folder says otherwise.
 */
final class ShippedSets {
  private final BundleContext context;
  private final Map<String, TariffBundle> known = new HashMap<>();
  private final Set<String> stopped = new HashSet<>();

  ShippedSets(BundleContext context) {
    this.context = context;
  }

  /** Stops the overridden sets' bundles, starts the others again, and returns those that run. */
  List<TariffBundle> allBut(Set<String> overridden) {
    for (String set : List.copyOf(stopped)) {
      if (!overridden.contains(set)) {
        stopped.remove(set);
        find(set).ifPresent(ShippedSets::restart);
      }
    }
    discover();
    known.forEach(
        (set, shipped) -> {
          if (overridden.contains(set) && shipped.isActive()) {
            stopped.add(set);
            shipped.retire();
          }
        });
    return known.values().stream()
        .filter(shipped -> shipped.isActive() && !overridden.contains(shipped.tariff().id()))
        .toList();
  }

  Optional<TariffBundle> find(String set) {
    return Optional.ofNullable(known.get(set));
  }

  private void discover() {
    try {
      for (ServiceReference<TariffSet> service :
          context.getServiceReferences(TariffSet.class, null)) {
        Bundle bundle = service.getBundle();
        TariffSet tariff =
            bundle == null || BundleLoader.loaded(bundle) ? null : context.getService(service);
        if (bundle != null && tariff != null) {
          known.merge(
              tariff.id(),
              new TariffBundle(bundle, tariff, bundle.adapt(File.class).toPath()),
              ShippedSets::newer);
        }
      }
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("There is no filter", e);
    }
  }

  private static TariffBundle newer(TariffBundle old, TariffBundle found) {
    return old.isActive() && old.version().compareTo(found.version()) > 0 ? old : found;
  }

  private static void restart(TariffBundle shipped) {
    try {
      shipped.bundle().start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new Refusal(Diagnosis.failure(Diagnosis.rootCause(e)), e);
    }
  }
}
