package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** One use of the back-up supply, as a clerk recorded it. */
record BackupUse(SupplyEvent event, Interval time) {
  static final Field OWN_KWH =
      number("backup_kwh", "別計量の自家発補給電力量", "energy on its own meter (kWh)");
  static final Field OWN_DEMAND =
      number("backup_max_kw", "自家発補給の最大需要電力", "the back-up's own maximum (kW)");
  static final Field BY_THE_HOUR =
      Field.of("by_the_hour", "時間ごとに算定", "net the baseline hour by hour", FieldType.YES_NO);

  private static final Field NOTICE_DATE =
      Field.of("notice_date", "通告日", "notice given on", FieldType.DATE);
  private static final Field NOTICE_TIME =
      Field.of("notice_time", "通告時刻", "notice given at", FieldType.TIME);
  private static final int NOTICE_BY_MINUTE = 8 * 60;

  /** The same month of last year can be the baseline, and it began up to 13 months ago. */
  static final EventType TYPE =
      new EventType(
          "backup-use",
          Text.of("自家発補給電力の使用", "Use of back-up supply"),
          Clause.of("§14(1)④"),
          List.of(
              Interval.START,
              Interval.END,
              NOTICE_DATE,
              NOTICE_TIME,
              OWN_KWH,
              OWN_DEMAND,
              BY_THE_HOUR),
          13);

  static List<BackupUse> all(RatingRequest request) {
    return request.eventsOf(TYPE.name()).stream()
        .map(event -> new BackupUse(event, Interval.of(event)))
        .toList();
  }

  Values values() {
    return event.values();
  }

  boolean sharesTheMeter() {
    return !values().has(OWN_KWH);
  }

  boolean touches(Days days) {
    return time.within(days).isPresent();
  }

  /** Whether notice came by 08:00 on the business day before, which makes it an inspection. */
  boolean wasAnnounced(JapanCalendar calendar) {
    LocalDate deadline = calendar.bankDayBefore(event.first());
    return values()
        .findDate(NOTICE_DATE)
        .filter(
            day ->
                day.isBefore(deadline)
                    || day.equals(deadline) && values().minutes(NOTICE_TIME) <= NOTICE_BY_MINUTE)
        .isPresent();
  }

  private static Field number(String name, String ja, String en) {
    return Field.of(name, ja, en, FieldType.DECIMAL).between("0", "1000000000");
  }
}
