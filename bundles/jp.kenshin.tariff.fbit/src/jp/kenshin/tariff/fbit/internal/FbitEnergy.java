package jp.kenshin.tariff.fbit.internal;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.charge.DaysOff;
import jp.kenshin.kernel.charge.EnergyCharge;
import jp.kenshin.kernel.charge.Findings;
import jp.kenshin.kernel.charge.Hours;
import jp.kenshin.kernel.charge.Memo;
import jp.kenshin.kernel.charge.Seasons;
import jp.kenshin.kernel.charge.Tiers;
import jp.kenshin.kernel.charge.TimeBands;
import jp.kenshin.kernel.charge.Timetable;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.text.Text;

/** A contract's energy prices (§14(1)②): flat, by season or by band, as its fields say. */
final class FbitEnergy {
  static final int PEAK = 0;
  static final int SUMMER_DAY = 1;
  static final int OTHER_DAY = 2;
  static final int NIGHT = 3;

  private static final List<Text> BANDS =
      List.of(
          TimeBands.label(Text.of("ピーク時間", "peak")),
          TimeBands.label(Text.of("昼間時間 夏季", "day, summer")),
          TimeBands.label(Text.of("昼間時間 その他季", "day, other season")),
          TimeBands.label(Text.of("夜間時間", "night")));
  private static final DaysOff NIGHT_THROUGHOUT =
      DaysOff.holidaysAnd(DayOfWeek.SUNDAY)
          .and("01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31");

  /** The peak and the day band, in minutes from midnight. */
  private record Times(int peakFrom, int peakTo, int dayFrom, int dayTo) {
    static Times of(Values fields) {
      return new Times(
          minutes(fields, FbitFields.PEAK_FROM, 13),
          minutes(fields, FbitFields.PEAK_TO, 16),
          minutes(fields, FbitFields.DAY_FROM, 8),
          minutes(fields, FbitFields.DAY_TO, 22));
    }

    Timetable timetable() {
      Hours peak = Hours.slots(peakFrom / 30, peakTo / 30).onWorkdays().inSummer();
      Hours day = Hours.slots(dayFrom / 30, dayTo / 30).onWorkdays();
      return new Timetable(NIGHT_THROUGHOUT, List.of(peak, day.inSummer(), day, Hours.OTHERWISE));
    }

    private static int minutes(Values fields, Field field, int usualHour) {
      return fields.has(field) ? fields.minutes(field) : usualHour * 60;
    }
  }

  private static final Memo<Times, Timetable> TIMETABLES = new Memo<>(Times::timetable);

  private FbitEnergy() {}

  static EnergyCharge of(Values fields) {
    Price other = new Price(fields.decimal(FbitFields.ENERGY_PRICE));
    Optional<Price> summer = fields.findDecimal(FbitFields.SUMMER_PRICE).map(Price::new);
    if (!fields.has(FbitFields.PEAK_PRICE) && !fields.has(FbitFields.NIGHT_PRICE)) {
      return summer.isPresent() ? new Seasons(summer.get(), other) : Tiers.flat(other);
    }
    return new TimeBands(
        timetable(fields),
        BANDS,
        List.of(
            Tiers.flat(new Price(fields.decimal(FbitFields.PEAK_PRICE))),
            Tiers.flat(summer.orElse(other)),
            Tiers.flat(other),
            Tiers.flat(new Price(fields.decimal(FbitFields.NIGHT_PRICE)))));
  }

  static Timetable timetable(Values fields) {
    return TIMETABLES.get(Times.of(fields));
  }

  static List<Finding> check(Values fields) {
    List<Finding> findings =
        new ArrayList<>(
            Findings.allOrNone(fields, List.of(FbitFields.PEAK_PRICE, FbitFields.NIGHT_PRICE)));
    for (Field time :
        List.of(FbitFields.PEAK_FROM, FbitFields.PEAK_TO, FbitFields.DAY_FROM, FbitFields.DAY_TO)) {
      if (fields.has(time) && fields.minutes(time) % 30 != 0) {
        findings.add(
            Findings.error(time, Text.of("30 分単位にしてください", "it must be on the hour or half-hour")));
      }
    }
    Times times = Times.of(fields);
    Text order = Text.of("時間帯の終了は開始より後にしてください", "a band must end after it begins");
    if (times.peakTo() <= times.peakFrom()) {
      findings.add(Findings.error(FbitFields.PEAK_TO, order));
    }
    if (times.dayTo() <= times.dayFrom()) {
      findings.add(Findings.error(FbitFields.DAY_TO, order));
    }
    return findings;
  }
}
