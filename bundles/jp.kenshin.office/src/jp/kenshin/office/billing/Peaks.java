package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.UsageStore;

/** Finds the maximum demand of earlier periods from their half-hours. */
final class Peaks {
  private Peaks() {}

  /** A reading that lacks a half-hour is left out. */
  static Map<Reading, Kw> of(UsageStore store, List<Reading> readings) {
    Map<Reading, Kw> peaks = new HashMap<>();
    Map<SupplyPoint, List<UsageStore.Outline>> outlines =
        readings.stream()
            .map(Reading::days)
            .reduce(Days::span)
            .map(
                span ->
                    store.outlines(readings.stream().map(Reading::point).distinct().toList(), span))
            .orElse(List.of())
            .stream()
            .sorted(Comparator.comparing(outline -> outline.days().first()))
            .collect(Collectors.groupingBy(UsageStore.Outline::point));
    for (Reading reading : readings) {
      Days days = reading.days();
      List<UsageStore.Outline> touching =
          outlines.getOrDefault(reading.point(), List.of()).stream()
              .filter(outline -> outline.days().overlaps(days))
              .toList();
      if (tile(touching, days)) {
        peaks.put(
            reading,
            HalfHours.demandOf(
                touching.stream().mapToInt(UsageStore.Outline::peak).max().orElseThrow()));
      } else if (!touching.isEmpty()) {
        HalfHours series = store.halfHours(reading.point(), days);
        if (series.covers(days)) {
          peaks.put(reading, series.maxDemand(days));
        }
      }
    }
    return peaks;
  }

  /** Whether the blocks give each of these half-hours once and no other, as monthly files do. */
  private static boolean tile(List<UsageStore.Outline> blocks, Days days) {
    LocalDate next = days.first();
    for (UsageStore.Outline block : blocks) {
      if (!block.days().first().equals(next) || block.peak() == HalfHours.MISSING) {
        return false;
      }
      next = block.days().closing();
    }
    return next.equals(days.closing());
  }
}
