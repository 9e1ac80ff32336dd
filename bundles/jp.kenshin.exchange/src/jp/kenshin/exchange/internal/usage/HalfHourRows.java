package jp.kenshin.exchange.internal.usage;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.cell.TimeCodes;
import jp.kenshin.exchange.cell.Times;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.table.Header;
import jp.kenshin.exchange.internal.table.RowTaker;
import jp.kenshin.exchange.internal.table.Table;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.UsageSink;

/** Usage with one row for each half-hour, in any order. */
final class HalfHourRows implements RowTaker {
  static final List<Field> FIGURES = List.of(UsageColumns.KWH, UsageColumns.WH, UsageColumns.VALUE);

  /** The columns that can place a row in its day, the most telling first. */
  static final List<Field> CLOCKS =
      List.of(
          UsageColumns.TIME_CODE,
          UsageColumns.START,
          UsageColumns.END,
          UsageColumns.TIME,
          UsageColumns.TIMESTAMP,
          UsageColumns.DATE);

  private final Table table;
  private final Field figure;
  private final Field clock;
  private final boolean timesEnd;
  private final Meter meter;
  private final UsageSink sink;
  private long rows;
  private boolean hasTimeOfDay;

  HalfHourRows(Table table, UsageOptions options) {
    this.table = table;
    List<Field> figures = FIGURES.stream().filter(table.header()::has).toList();
    if (figures.size() > 1) {
      throw Refusal.of("使用量の列が複数あります。1 列にしてください", "there are several columns of usage; keep one");
    }
    figure = figures.get(0);
    clock = CLOCKS.stream().filter(table.header()::has).findFirst().orElseThrow();
    meter = new Meter(table, options, figures, Optional.empty());
    boolean fileSays =
        CLOCKS.indexOf(clock) <= CLOCKS.indexOf(UsageColumns.END)
            || Moments.startOfSpan(table.text(table.firstRow(), clock)).isPresent();
    List<Text> unsaid = meter.unsaid();
    if (!fileSays && options.timesEnd().isEmpty()) {
      unsaid.add(UsageOptions.SAY_TIME);
    }
    UsageOptions.require(unsaid);
    timesEnd = fileSays ? clock == UsageColumns.END : options.timesEnd().orElseThrow();
    sink = new UsageSink(table.batch());
  }

  @Override
  public void take(Row row) {
    SupplyPoint point = meter.point(row);
    LocalDateTime start = start(row);
    if (start.getMinute() % UsageColumns.HALF_HOUR != 0) {
      throw clock.refuse(
          Text.of("30 分ごとの時刻（00 分か 30 分）にしてください", "it must be on the hour or the half-hour"));
    }
    int slot = start.getHour() * 2 + start.getMinute() / UsageColumns.HALF_HOUR;
    int wh = meter.unit(row).wh(row, table.header().column(figure), figure);
    if (wh != HalfHours.MISSING) {
      sink.halfHour(row.number(), point, start.toLocalDate(), slot, wh);
    }
  }

  @Override
  public void finish() {
    if (rows > 0 && !hasTimeOfDay && (clock == UsageColumns.DATE || rows > 1)) {
      throw Refusal.of(
          "時刻がありません。30 分ごとの時刻の列を追加してください",
          "the rows have no time of day; add a column with each half-hour's time");
    }
    sink.finish();
  }

  private LocalDateTime start(Row row) {
    String text = table.text(row, clock);
    if (clock == UsageColumns.TIME_CODE) {
      return midnight(row).plusMinutes((long) TimeCodes.slot(text) * UsageColumns.HALF_HOUR);
    }
    OptionalInt span = Moments.startOfSpan(text);
    if (span.isPresent()) {
      return midnight(row).plusMinutes(span.getAsInt());
    }
    OptionalInt time = Times.find(text);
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
    rows++;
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
    Field day =
        table.header().has(UsageColumns.TIMESTAMP) && !table.header().has(UsageColumns.DATE)
            ? UsageColumns.TIMESTAMP
            : UsageColumns.DATE;
    return Dates.date(day, table.text(row, day)).atStartOfDay();
  }
}
