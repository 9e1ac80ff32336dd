package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.Holds;
import jp.kenshin.kernel.charge.Timetable;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/** The days whose mean power in each time band stands for the main supply (§14(1)④(ニ)c). */
enum Baseline implements Coded {
  PREVIOUS_MONTH("前月", "the month before"),
  SAME_MONTH_LAST_YEAR("前年同月", "the same month last year"),
  PREVIOUS_3_MONTHS("前 3 月間", "the three months before"),
  PREVIOUS_3_DAYS("前 3 日間", "the three days before");

  private final Text label;

  Baseline(String ja, String en) {
    label = Text.of(ja, en);
  }

  @Override
  public Text label() {
    return label;
  }

  /**
   * The mean half-hour in whole Wh for each of the contract's bands, leaving out other uses of the
   * back-up. The day band is one, whatever the season; it also stands in for a peak that the days
   * lack, and the night band for a day band that they lack.
   */
  long[] meanWh(RatingRequest request, BackupUse use, List<BackupUse> all) {
    Days days = days(request.period().metering(), use.event().first());
    if (!request.halfHours().covers(days)) {
      throw Holds.halfHours(request.halfHours(), days);
    }
    int[] wh = request.halfHours().copyOf(days);
    all.stream()
        .filter(BackupUse::sharesTheMeter)
        .flatMapToInt(other -> other.time().slotsIn(days))
        .forEach(slot -> wh[slot] = HalfHours.MISSING);
    int[] bands = bandsOf(request, days);
    long[] sums = new long[FbitEnergy.NIGHT + 1];
    long[] counts = new long[sums.length];
    for (int slot = 0; slot < wh.length; slot++) {
      if (wh[slot] != HalfHours.MISSING) {
        int band = bands[slot] == FbitEnergy.SUMMER_DAY ? FbitEnergy.OTHER_DAY : bands[slot];
        sums[band] += wh[slot];
        counts[band]++;
      }
    }
    if (counts[FbitEnergy.NIGHT] == 0) {
      throw BackupFields.BASELINE.refuse(
          Text.of(
              "基準とする {0} は自家発補給の使用中でした。別の backup_baseline を定めてください",
              "The back-up was in use throughout its baseline, {0}; agree another backup_baseline",
              days));
    }
    long[] means = new long[sums.length];
    for (int band = FbitEnergy.NIGHT; band >= FbitEnergy.PEAK; band--) {
      means[band] =
          counts[band] == 0
              ? means[band + 1]
              : (2 * sums[band] + counts[band]) / (2 * counts[band]);
    }
    return means;
  }

  /** The contract's band for each half-hour of these days. */
  static int[] bandsOf(RatingRequest request, Days days) {
    Timetable timetable = FbitEnergy.timetable(request.closingFields());
    return days.each().stream()
        .flatMapToInt(day -> Arrays.stream(timetable.bandsOn(day, request.reference().calendar())))
        .toArray();
  }

  private Days days(Days metering, LocalDate firstUse) {
    LocalDate opening = metering.first();
    return switch (this) {
      case PREVIOUS_MONTH -> Days.until(opening.minusMonths(1), opening);
      case SAME_MONTH_LAST_YEAR ->
          Days.until(opening.minusYears(1), metering.closing().minusYears(1));
      case PREVIOUS_3_MONTHS -> Days.until(opening.minusMonths(3), opening);
      case PREVIOUS_3_DAYS -> Days.until(firstUse.minusDays(3), firstUse);
    };
  }
}
