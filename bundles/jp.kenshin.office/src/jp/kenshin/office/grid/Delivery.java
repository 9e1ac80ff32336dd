package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  private static final Comparator<Delivery> RANK =
      Comparator.comparing(Delivery::edition, Edition::compareRevisions)
          .thenComparing(Delivery::isPartial)
          .thenComparing(Delivery::edition);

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

  /** Within one revision, our share of a point outranks its whole. */
  boolean outranks(Delivery other) {
    return RANK.compare(this, other) > 0;
  }

  /** Whether this one, being of higher rank, leaves no room for the other's half-hour. */
  boolean displaces(Delivery other, LocalDate day, int slot) {
    return isPartial && !other.isPartial ? days.contains(day) : gives(day, slot);
  }

  /** For each of its gaps that one of the others has a figure for, the highest such other. */
  List<Delivery> fillersAmong(List<Delivery> others) {
    return gaps.stream()
        .mapToObj(
            gap -> {
              LocalDate day = days.first().plusDays(gap / HalfHours.PER_DAY);
              return others.stream().filter(o -> o.gives(day, gap % HalfHours.PER_DAY)).max(RANK);
            })
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean gives(LocalDate day, int slot) {
    return days.contains(day)
        && !gaps.get((int) ChronoUnit.DAYS.between(days.first(), day) * HalfHours.PER_DAY + slot);
  }

  boolean isOfPeriodOf(Delivery other) {
    return edition.readingDate().equals(other.edition.readingDate()) || days.overlaps(other.days);
  }
}
