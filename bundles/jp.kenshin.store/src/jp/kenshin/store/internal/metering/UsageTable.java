package jp.kenshin.store.internal.metering;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.metering.UsageBlock;
import jp.kenshin.office.metering.UsageStore;
import jp.kenshin.store.internal.jdbc.PackedDays;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** Blocks of half-hours. */
record UsageTable(Sql sql) implements UsageStore {
  private static final String TOUCHING =
      " FROM usage_block WHERE supply_point = {key} AND last_day BETWEEN ? AND ? AND first_day <= ?";
  private static final String SELECT =
      "SELECT supply_point, first_day, wh, import_id, serial_no" + TOUCHING;

  @Override
  public Map<SupplyPoint, List<UsageBlock>> blocks(Map<SupplyPoint, Days> wanted) {
    Map<Days, List<String>> pointsByDays = new LinkedHashMap<>();
    wanted.forEach(
        (point, days) ->
            pointsByDays.computeIfAbsent(days, unused -> new ArrayList<>()).add(point.number()));
    Map<SupplyPoint, List<UsageBlock>> found = new HashMap<>();
    pointsByDays.forEach(
        (days, points) ->
            sql.forKeys(
                    SELECT,
                    points,
                    UsageTable::read,
                    days.first(),
                    days.last().plusDays(UsageBlock.MOST_DAYS),
                    days.last())
                .forEach(
                    block ->
                        found
                            .computeIfAbsent(block.point(), unused -> new ArrayList<>())
                            .add(block)));
    found.values().forEach(blocks -> blocks.sort(Comparator.comparingLong(UsageBlock::importId)));
    return found;
  }

  @Override
  public List<Outline> outlines(Collection<SupplyPoint> points, Days days) {
    return sql.forKeys(
        "SELECT supply_point, first_day, last_day, peak_wh" + TOUCHING,
        points.stream().map(SupplyPoint::number).toList(),
        row ->
            new Outline(
                new SupplyPoint(row.text()), new Days(row.date(), row.date()), row.integer()),
        days.first(),
        days.last().plusDays(UsageBlock.MOST_DAYS),
        days.last());
  }

  @Override
  public void add(List<UsageBlock> blocks) {
    sql.batch(
        "INSERT INTO usage_block (supply_point, last_day, first_day, import_id, serial_no, peak_wh, wh) VALUES (?, ?, ?, ?, ?, ?, ?)",
        blocks,
        block ->
            Sql.row(
                block.point().number(),
                block.days().last(),
                block.first(),
                block.importId(),
                block.serial(),
                block.peak(),
                PackedDays.pack(block.wh())));
  }

  private static UsageBlock read(Row row) throws SQLException {
    return new UsageBlock(
        new SupplyPoint(row.text()),
        row.date(),
        PackedDays.unpack(row.bytes()),
        row.number(),
        row.integer());
  }
}
