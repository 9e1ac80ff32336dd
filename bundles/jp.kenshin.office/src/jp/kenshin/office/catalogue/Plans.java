package jp.kenshin.office.catalogue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.kernel.rate.TableType;
import jp.kenshin.kernel.rate.Tables;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** The plans of the sets in service, read once. Safe to share between threads. */
public final class Plans {
  /** A plan, with the set that offers it. */
  public record Offer(InstalledSet set, Plan plan) {
    public PlanId id() {
      return new PlanId(set.id(), plan.id());
    }
  }

  private record Key(PlanId id, Area area) {}

  private final InstalledSets sets;
  private final Map<String, Tables> tables = new HashMap<>();
  private final Map<Key, Offer> offers = new LinkedHashMap<>();

  public Plans(InstalledSets sets, TariffTableStore store) {
    this.sets = sets;
    for (InstalledSet set : sets.all()) {
      Tables own = set.tariff().tables().isEmpty() ? Tables.NONE : store.of(set.id());
      tables.put(set.id(), own);
      for (Plan plan : set.tariff().plans(own)) {
        Offer offer = new Offer(set, plan);
        offers.put(new Key(offer.id(), plan.area()), offer);
      }
    }
  }

  public InstalledSets sets() {
    return sets;
  }

  public List<Offer> all() {
    return List.copyOf(offers.values());
  }

  public Tables tables(String set) {
    return tables.getOrDefault(set, Tables.NONE);
  }

  public Optional<Plan> find(PlanId id, Area area) {
    return Optional.ofNullable(offers.get(new Key(id, area))).map(Offer::plan);
  }

  /** The plan, or a hold that says what to install or import. */
  public Plan require(PlanId id, Area area) {
    return find(id, area).orElseThrow(() -> missing(id, area));
  }

  private MissingInput missing(PlanId id, Area area) {
    List<TableType> supplied = sets.require(id.set()).tariff().tables();
    if (!supplied.isEmpty()) {
      return new MissingInput(
          MissingInput.Input.TARIFF,
          Text.of(
              "プラン {0} の{1}エリアの料金がありません。import {2} で取り込んでください",
              "The plan {0} has no prices in the {1} area; supply them with import {2}",
              id,
              area,
              supplied.get(0).name()));
    }
    String there =
        offers.values().stream()
            .filter(offer -> offer.set().id().equals(id.set()) && offer.plan().area() == area)
            .map(offer -> offer.id().toString())
            .collect(Collectors.joining(", "));
    return new MissingInput(
        MissingInput.Input.CONTRACT,
        Text.of(
            "プラン {0} は{1}エリアにありません。このエリアのプラン: {2}",
            "The plan {0} is not offered in the {1} area; the set's plans there: {2}",
            id,
            area,
            there.isEmpty() ? Text.of("なし", "none") : there));
  }
}
