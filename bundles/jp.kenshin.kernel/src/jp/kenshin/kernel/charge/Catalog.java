package jp.kenshin.kernel.charge;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** A set's plans, found by id and area. */
public final class Catalog<P extends Plan> {
  private final List<Plan> all;
  private final Map<Area, Map<String, P>> byArea = new EnumMap<>(Area.class);
  private final Text cure;

  public Catalog(List<P> plans) {
    this(plans, Text.of("契約のプランを訂正してください", "correct the contract's plan"));
  }

  /** With what to tell a clerk whose contract names a plan that is not here. */
  public Catalog(List<P> plans, Text cure) {
    this.all = List.copyOf(plans);
    this.cure = cure;
    Map<Area, List<P>> grouped = plans.stream().collect(Collectors.groupingBy(Plan::area));
    grouped.forEach(
        (area, here) ->
            byArea.put(area, here.stream().collect(Collectors.toMap(Plan::id, p -> p))));
  }

  public List<Plan> all() {
    return all;
  }

  /** The plan, or a hold that names it. */
  public P get(String id, Area area) {
    Map<String, P> here = byArea.getOrDefault(area, Map.of());
    if (!here.containsKey(id)) {
      throw new MissingInput(
          MissingInput.Input.TARIFF,
          Text.of("プラン {0} は{1}エリアにありません。{2}", "There is no plan {0} in {1}; {2}", id, area, cure));
    }
    return Objects.requireNonNull(here.get(id));
  }
}
