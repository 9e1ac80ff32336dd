package jp.kenshin.exchange.internal.usage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.table.Header;
import jp.kenshin.exchange.internal.table.RowTaker;
import jp.kenshin.exchange.internal.table.Table;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.UsageSink;

/** Usage with one row for each day, and a column for each of its 48 half-hours. */
final class DayRows implements RowTaker {
  private static final Field MIDNIGHT = UsageColumns.TIMES.get(0);
  private static final Field END_OF_DAY = UsageColumns.TIMES.get(HalfHours.PER_DAY);

  private final Table table;
  private final List<Field> slots;
  private final int[] columns;
  private final Meter meter;
  private final UsageSink sink;

  DayRows(Table table, UsageOptions options) {
    this.table = table;
    Header header = table.header();
    slots = slots(header, options);
    columns = slots.stream().mapToInt(header::column).toArray();
    meter =
        new Meter(
            table, options, slots, Optional.of(EnergyUnit.KWH).filter(usual -> header.isWritten()));
    UsageOptions.require(meter.unsaid());
    sink = new UsageSink(table.batch());
  }

  /** The 48 columns that a header needs: those up to 24:00 if it has that one. */
  static List<Field> needed(Header header) {
    int first = header.has(END_OF_DAY) ? 1 : 0;
    return UsageColumns.TIMES.subList(first, first + HalfHours.PER_DAY);
  }

  @Override
  public void take(Row row) {
    SupplyPoint point = meter.point(row);
    LocalDate day = Dates.date(UsageColumns.DATE, table.text(row, UsageColumns.DATE));
    EnergyUnit unit = meter.unit(row);
    int[] wh = new int[HalfHours.PER_DAY];
    for (int slot = 0; slot < wh.length; slot++) {
      wh[slot] = unit.wh(row, columns[slot], slots.get(slot));
    }
    sink.day(row.number(), point, day, wh);
  }

  @Override
  public void finish() {
    sink.finish();
  }

  /** The column of each half-hour. A row from 0:30 round to 0:00 may name ends, or be reordered. */
  private static List<Field> slots(Header header, UsageOptions options) {
    List<Field> slots = new ArrayList<>(needed(header));
    if (header.has(END_OF_DAY) && header.has(MIDNIGHT)) {
      throw Refusal.of(
          "0:00 と 24:00 の両方の列があります。30 分ごとの 48 列にしてください",
          "there are columns for both 0:00 and 24:00; a day has 48 half-hours");
    }
    boolean wrapsRound =
        header.has(MIDNIGHT)
            && header.column(MIDNIGHT) == header.column(slots.get(slots.size() - 1)) + 1;
    if (wrapsRound) {
      UsageOptions.require(
          options.timesEnd().isEmpty() ? List.of(UsageOptions.SAY_TIME) : List.of());
      Collections.rotate(slots, options.timesEnd().orElseThrow() ? -1 : 0);
    } else if (options.timesEnd().orElse(false)
        && header.title(header.column(MIDNIGHT)).orElse("").contains(":")
        && header.isWritten()) {
      throw Refusal.of(
          "見出しは 0:00 から始まり、30 分の始まりを表しています。--time end を外してください",
          "the header runs from 0:00, so its times start their half-hours; leave out --time end");
    }
    return slots;
  }
}
