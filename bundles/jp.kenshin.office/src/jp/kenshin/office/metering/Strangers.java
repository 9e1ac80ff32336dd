package jp.kenshin.office.metering;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.intake.Batch;

/** Notices supply points that have no contract. Their figures are kept for when one arrives. */
final class Strangers {
  private static final int NAMED = 10;

  private final Batch batch;
  private final Set<String> named = new TreeSet<>();
  private boolean more;

  Strangers(Batch batch) {
    this.batch = batch;
  }

  void note(Collection<SupplyPoint> points) {
    if (more) {
      return;
    }
    Set<SupplyPoint> known = batch.tx().store(ContractStore.class).countAt(points).keySet();
    for (SupplyPoint point : points) {
      if (!known.contains(point) && !named.contains(point.number())) {
        more = named.size() == NAMED;
        if (more) {
          return;
        }
        named.add(point.number());
      }
    }
  }

  void warn() {
    if (!named.isEmpty()) {
      batch.warn(
          0,
          Text.of(
              "契約のない供給地点があります。契約が登録されるまで値を保管します: {0}",
              "some supply points have no contract; their figures are kept until one arrives: {0}",
              String.join(", ", named) + (more ? ", …" : "")));
    }
  }
}
