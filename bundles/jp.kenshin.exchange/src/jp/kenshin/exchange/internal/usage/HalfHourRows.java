package jp.kenshin.exchange.internal.usage;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import jp.kenshin.exchange.internal.rows.Row;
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

  private final Field figure;
  private final int column;
  private final RowClock clock;
  private final Meter meter;
  private final UsageSink sink;

  HalfHourRows(Table table, UsageOptions options) {
    List<Field> figures = FIGURES.stream().filter(table.header()::has).toList();
    if (figures.size() > 1) {
      throw Refusal.of("使用量の列が複数あります。1 列にしてください", "there are several columns of usage; keep one");
    }
    figure = figures.get(0);
    column = table.header().column(figure);
    clock = new RowClock(table, options);
    meter = new Meter(table, options, figures, Optional.empty());
    List<Text> unsaid = meter.unsaid();
    if (!clock.isSettled()) {
      unsaid.add(UsageOptions.SAY_TIME);
    }
    UsageOptions.require(unsaid);
    sink = new UsageSink(table.batch());
  }

  @Override
  public void take(Row row) {
    SupplyPoint point = meter.point(row);
    LocalDateTime start = clock.start(row);
    int slot = start.getHour() * 2 + start.getMinute() / UsageColumns.HALF_HOUR;
    int wh = meter.unit(row).wh(row, column, figure);
    if (wh != HalfHours.MISSING) {
      sink.halfHour(row.number(), point, start.toLocalDate(), slot, wh);
    }
  }

  @Override
  public void finish() {
    clock.finish();
    sink.finish();
  }
}
