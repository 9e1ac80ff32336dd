package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.ReadingIntake;

/**
 * The record that an edition gave figures for a supply point, so that an earlier edition which
 * arrives afterwards cannot undo them.
 *
 * @param gaps the half-hours of these days that it left out, counted from the first
 * @param hasReading whether it closed a metering period
 */
public record Delivery(
    SupplyPoint point,
    Edition edition,
    boolean isPartial,
    Days days,
    BitSet gaps,
    boolean hasReading) {

  static Delivery of(ConfirmedUsage usage, Edition edition) {
    LocalDate eve = edition.readingDate().minusDays(1);
    Days days =
        usage.days().isEmpty()
            ? new Days(eve, eve)
            : new Days(usage.days().firstKey(), usage.days().lastKey());
    BitSet gaps = new BitSet();
    int at = 0;
    for (LocalDate day : days.each()) {
      int[] wh = usage.days().get(day);
      for (int slot = 0; slot < HalfHours.PER_DAY; slot++) {
        gaps.set(at++, wh == null || wh[slot] == HalfHours.MISSING);
      }
    }
    boolean closesPeriod =
        usage.figures().has(ReadingIntake.KWH)
            || !usage.days().isEmpty() && days.last().equals(eve);
    return new Delivery(usage.point(), edition, usage.isPartial(), days, gaps, closesPeriod);
  }

  /** Within one edition, our share of a point outranks its whole. */
  boolean outranks(Delivery other) {
    int order = edition.compareTo(other.edition);
    return order > 0 || order == 0 && isPartial && !other.isPartial;
  }

  boolean gives(LocalDate day, int slot) {
    return days.contains(day)
        && !gaps.get((int) ChronoUnit.DAYS.between(days.first(), day) * HalfHours.PER_DAY + slot);
  }

  boolean isOfPeriodOf(Delivery other) {
    return edition.readingDate().equals(other.edition.readingDate()) || days.overlaps(other.days);
  }
}
