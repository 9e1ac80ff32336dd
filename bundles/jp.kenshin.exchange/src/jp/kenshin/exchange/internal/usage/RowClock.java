package jp.kenshin.exchange.internal.usage;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.cell.TimeCodes;
import jp.kenshin.exchange.cell.Times;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.table.Header;
import jp.kenshin.exchange.internal.table.Table;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Tells which half-hour a row is about, from whichever columns of time its table has. */
final class RowClock {
  /** The columns that can place a row in its day, the most telling first. */
  private static final List<Field> CLOCKS =
      List.of(
          UsageColumns.TIME_CODE,
          UsageColumns.START,
          UsageColumns.END,
          UsageColumns.TIME,
          UsageColumns.TIMESTAMP,
          UsageColumns.DATE);

  /** A file repeats the same times for every supply point; this is about half a year of them. */
  private static final int TIMES_REMEMBERED = 10_000;

  private static final int LONGEST_REMEMBERED = 100;

  private final Map<String, LocalDateTime> starts = new HashMap<>();
  private final Table table;
  private final Field clock;
  private final Field dayField;
  private final boolean isSettled;
  private final boolean timesEnd;
  private long stamps;
  private boolean hasTimeOfDay;

  RowClock(Table table, UsageOptions options) {
    this.table = table;
    Header header = table.header();
    clock = CLOCKS.stream().filter(header::has).findFirst().orElseThrow();
    boolean hasOnlyTimestamp = header.has(UsageColumns.TIMESTAMP) && !header.has(UsageColumns.DATE);
    dayField = hasOnlyTimestamp ? UsageColumns.TIMESTAMP : UsageColumns.DATE;
    boolean fileSays =
        CLOCKS.indexOf(clock) <= CLOCKS.indexOf(UsageColumns.END)
            || Moments.startOfSpan(table.text(table.firstRow(), clock)).isPresent();
    isSettled = fileSays || options.timesEnd().isPresent();
    timesEnd = fileSays ? clock == UsageColumns.END : options.timesEnd().orElse(false);
  }

  /** Whether the file or an option says if a time starts or ends its half-hour. */
  boolean isSettled() {
    return isSettled;
  }

  /** When the row's half-hour begins. */
  LocalDateTime start(Row row) {
    LocalDateTime start = remembered(row);
    if (start.getMinute() % UsageColumns.HALF_HOUR != 0) {
      throw clock.refuse(
          Text.of("30 分ごとの時刻（00 分か 30 分）にしてください", "it must be on the hour or the half-hour"));
    }
    requireOneHalfHour(row);
    return start;
  }

  /** Refuses daily totals, which would otherwise pass for the half-hour at midnight. */
  void finish() {
    if (!hasTimeOfDay && stamps > (clock == UsageColumns.DATE ? 0 : 1)) {
      throw Refusal.of(
          "時刻がありません。30 分ごとの時刻の列を追加してください",
          "the rows have no time of day; add a column with each half-hour's time");
    }
  }

  /** A row that gives both ends shows whether it is an hour's usage, or a day's. */
  private void requireOneHalfHour(Row row) {
    if (clock == UsageColumns.START && table.header().has(UsageColumns.END)) {
      int length = minuteOfDay(row, UsageColumns.END) - minuteOfDay(row, clock);
      if (!Moments.isHalfHour(length)) {
        throw UsageColumns.END.refuse(
            Text.of("開始の 30 分後にしてください", "it must be 30 minutes after the start"));
      }
    }
  }

  private int minuteOfDay(Row row, Field field) {
    String text = table.text(row, field);
    return Times.find(text)
        .orElseGet(() -> Moments.timestamp(field, text).toLocalTime().toSecondOfDay() / 60);
  }

  private LocalDateTime remembered(Row row) {
    String cells =
        String.join(
            "\0",
            table.text(row, clock),
            table.text(row, dayField),
            table.text(row, UsageColumns.HOUR));
    if (starts.size() == TIMES_REMEMBERED || cells.length() > LONGEST_REMEMBERED) {
      starts.clear();
    }
    return starts.computeIfAbsent(cells, unused -> read(row));
  }

  private LocalDateTime read(Row row) {
    String text = table.text(row, clock);
    if (clock == UsageColumns.TIME_CODE) {
      return midnight(row).plusMinutes((long) TimeCodes.slot(text) * UsageColumns.HALF_HOUR);
    }
    OptionalInt span = Moments.startOfSpan(text);
    if (span.isPresent()) {
      return midnight(row).plusMinutes(span.getAsInt());
    }
    OptionalInt time = Times.find(text);
    if (time.isPresent() && time.getAsInt() == Times.MINUTES_A_DAY && !timesEnd) {
      throw clock.refuse(
          Text.of(
              "24:00 に始まる 30 分はありません。時刻が 30 分の終わりなら --time end を指定してください",
              "no half-hour starts at 24:00; if the times end their half-hours, say --time end"));
    }
    if (time.isPresent() && time.getAsInt() == 0 && timesEnd) {
      throw clock.refuse(
          Text.of(
              "0:00 がこの日の終わりか前日の終わりか判別できません。その 30 分が属する日の 24:00 と書いてください",
              "0:00 could end this day or the one before; write 24:00, with the day that the half-hour lies in"));
    }
    LocalDateTime written =
        time.isPresent() ? midnight(row).plusMinutes(time.getAsInt()) : timestamp(row, text);
    return timesEnd ? written.minusMinutes(UsageColumns.HALF_HOUR) : written;
  }

  private LocalDateTime timestamp(Row row, String text) {
    LocalDateTime written = Moments.timestamp(clock, text);
    stamps++;
    hasTimeOfDay |= !written.toLocalTime().equals(LocalTime.MIDNIGHT);
    Header header = table.header();
    if (!header.isWritten()
        && header.has(UsageColumns.HOUR)
        && !isHourOf(written, table.text(row, UsageColumns.HOUR))) {
      throw UsageColumns.HOUR.refuse(
          Text.of(
              "この列は日時の「時」と一致しません。使用量の列を --value-column で指定してください",
              "this column does not repeat the timestamp's hour; name the usage column with --value-column"));
    }
    return written;
  }

  static boolean isHourOf(LocalDateTime moment, String hours) {
    String expected = moment.getHour() + (moment.getMinute() == 0 ? "" : ".5");
    return Cells.isValue(UsageColumns.HOUR, hours)
        && Cells.canonical(UsageColumns.HOUR, hours).equals(expected);
  }

  private LocalDateTime midnight(Row row) {
    return Dates.date(dayField, table.text(row, dayField)).atStartOfDay();
  }
}
