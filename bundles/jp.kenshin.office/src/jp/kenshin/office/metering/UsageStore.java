package jp.kenshin.office.metering;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;

/** Keeps half-hourly usage, packed. */
public interface UsageStore {
  /**
   * For each supply point that has any, the blocks that touch its days, in the order of their
   * imports.
   */
  Map<SupplyPoint, List<UsageBlock>> blocks(Map<SupplyPoint, Days> wanted);

  /** What a block spans, and its {@linkplain UsageBlock#peak peak}. */
  record Outline(SupplyPoint point, Days days, int peak) {}

  /** The outlines of the blocks that touch these days, which cost far less to read. */
  List<Outline> outlines(Collection<SupplyPoint> points, Days days);

  void add(List<UsageBlock> blocks);

  default HalfHours halfHours(SupplyPoint point, Days days) {
    return UsageBlock.overlay(blocks(Map.of(point, days)).getOrDefault(point, List.of()), days);
  }
}
