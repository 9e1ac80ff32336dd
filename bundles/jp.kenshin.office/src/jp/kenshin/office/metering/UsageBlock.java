package jp.kenshin.office.metering;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;

/**
 * Consecutive days of one supply point's usage, as one import gave them. Blocks are only ever
 * added: where two have a half-hour, the later import's counts.
 *
 * @param wh 48 values a day; one that the import did not give is {@link HalfHours#MISSING}
 * @param serial tells apart the blocks of one import
 */
public record UsageBlock(SupplyPoint point, LocalDate first, int[] wh, long importId, int serial) {
  /** No block is longer, which lets a store find those of a period by their last day alone. */
  public static final int MOST_DAYS = 35;

  public Days days() {
    return new Days(first, first.plusDays(wh.length / HalfHours.PER_DAY - 1L));
  }

  /** The largest value, or {@link HalfHours#MISSING} if the block has a gap. */
  public int peak() {
    HalfHours.Totals totals = HalfHours.wrap(first, wh).totals(days());
    return totals == null ? HalfHours.MISSING : totals.max();
  }

  /** The series that blocks in the order of their imports make of these days. */
  public static HalfHours overlay(List<UsageBlock> blocks, Days days) {
    if (blocks.size() == 1) {
      return HalfHours.wrap(blocks.get(0).first, blocks.get(0).wh);
    }
    if (blocks.isEmpty()) {
      return HalfHours.NONE;
    }
    int[] series = HalfHours.blank(days.count());
    for (UsageBlock block : blocks) {
      int shift = (int) ChronoUnit.DAYS.between(days.first(), block.first) * HalfHours.PER_DAY;
      int end = Math.min(block.wh.length, series.length - shift);
      for (int at = Math.max(0, -shift); at < end; at++) {
        if (block.wh[at] != HalfHours.MISSING) {
          series[at + shift] = block.wh[at];
        }
      }
    }
    return HalfHours.wrap(days.first(), series);
  }
}
