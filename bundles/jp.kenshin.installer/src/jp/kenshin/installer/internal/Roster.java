package jp.kenshin.installer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.installer.internal.TariffFolder.Seen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.tariffs.TariffJar;
import jp.kenshin.office.tariffs.TariffStatus;
import jp.kenshin.office.tariffs.TariffStatus.Origin;
import jp.kenshin.office.tariffs.TariffStatus.State;

/** Which bundle serves each set. It follows the folder only when told to. Not thread-safe. */
final class Roster {
  private final BundleLoader loader;
  private final ShippedSets shipped;
  private final Map<Seen, TariffBundle> loaded = new HashMap<>();
  private final Map<Seen, Text> failed = new HashMap<>();
  private Map<String, TariffBundle> serving = Map.of();
  private Map<String, String> removed = Map.of();

  Roster(BundleLoader loader, ShippedSets shipped) {
    this.loader = loader;
    this.shipped = shipped;
  }

  /**
   * Runs what the folder holds, and stops the rest. An installed jar that no longer loads leaves
   * its set out of service: a shipped bundle in its place would bill other prices unasked.
   */
  void match(List<Seen> installed, Map<String, String> removedSets) {
    removed = removedSets;
    List<Seen> wanted = installed.stream().filter(jar -> !removed.containsKey(jar.stem())).toList();
    loaded.forEach(
        (jar, bundle) -> {
          if (!wanted.contains(jar)) {
            bundle.retire();
          }
        });
    loaded.keySet().retainAll(wanted);
    failed.keySet().retainAll(wanted);
    Set<String> overridden = new HashSet<>(removed.keySet());
    for (Seen jar : wanted) {
      overridden.add(jar.stem());
      if (!loaded.containsKey(jar) && !failed.containsKey(jar)) {
        load(jar);
      }
    }
    serving =
        Stream.concat(
                shipped.allBut(overridden).stream(),
                loaded.values().stream().filter(TariffBundle::isActive))
            .collect(Collectors.toMap(bundle -> bundle.tariff().id(), bundle -> bundle));
  }

  InstalledSets sets() {
    return new InstalledSets(serving.values().stream().map(TariffBundle::set).toList());
  }

  Optional<TariffBundle> serving(String set) {
    return Optional.ofNullable(serving.get(set));
  }

  boolean isShipped(String set, TariffJar jar) {
    return shipped.find(set).filter(bundle -> jar.isCopyOf(bundle.file())).isPresent();
  }

  List<TariffStatus> statuses() {
    List<TariffStatus> all = new ArrayList<>();
    serving.forEach(
        (set, bundle) ->
            all.add(
                new TariffStatus(
                    set,
                    bundle.version().toString(),
                    State.ACTIVE,
                    BundleLoader.loaded(bundle.bundle()) ? Origin.INSTALLED : Origin.SHIPPED,
                    bundle.tariff().label(),
                    newerShipped(set, bundle))));
    failed.forEach(
        (jar, why) ->
            all.add(
                new TariffStatus(jar.stem(), "", State.FAILED, Origin.INSTALLED, Text.EMPTY, why)));
    removed.forEach(
        (set, version) ->
            all.add(
                shipped
                    .find(set)
                    .map(
                        bundle ->
                            new TariffStatus(
                                set,
                                version,
                                State.REMOVED,
                                Origin.SHIPPED,
                                bundle.tariff().label(),
                                Text.of(
                                    "戻すには: tariff install {0}",
                                    "To bring it back: tariff install {0}", bundle.file())))
                    .orElse(
                        new TariffStatus(
                            set,
                            version,
                            State.REMOVED,
                            Origin.INSTALLED,
                            Text.EMPTY,
                            Text.EMPTY))));
    all.sort(Comparator.comparing(TariffStatus::set));
    return all;
  }

  private Text newerShipped(String set, TariffBundle inService) {
    return shipped
        .find(set)
        .filter(bundle -> bundle.version().compareTo(inService.version()) > 0)
        .map(
            bundle ->
                Text.of(
                    "製品には新しい版があります: {0}", "The product ships a newer version: {0}", bundle.file()))
        .orElse(Text.EMPTY);
  }

  private void load(Seen jar) {
    try {
      TariffBundle bundle = loader.load(TariffJar.read(jar.path()));
      if (bundle.tariff().id().equals(jar.stem())) {
        loaded.put(jar, bundle);
      } else {
        failed.put(
            jar,
            Text.of(
                "{0} の中身は料金セット {1} です。tariff install で導入してください",
                "{0} holds the set {1}; install it with tariff install",
                jar.path(),
                bundle.tariff().id()));
        BundleLoader.unload(bundle.bundle());
      }
    } catch (Refusal e) {
      failed.put(jar, e.reason());
    }
  }
}
