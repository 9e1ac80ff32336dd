package jp.kenshin.store.internal.grid;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.grid.Delivery;
import jp.kenshin.office.grid.Edition;
import jp.kenshin.office.grid.GridStore;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;

/** One row for each supply point of each edition. */
record DeliveryTable(Sql sql) implements GridStore {
  private static final String KEY = "supply_point, reading_date, serial_no, is_partial, first_day";

  @Override
  public List<Delivery> since(Collection<SupplyPoint> points, LocalDate day) {
    return sql.forKeys(
        "SELECT "
            + KEY
            + ", last_day, gaps, has_reading FROM grid_delivery"
            + " WHERE supply_point = {key} AND reading_date >= ?",
        points.stream().map(SupplyPoint::number).toList(),
        DeliveryTable::read,
        day);
  }

  @Override
  public void put(Collection<Delivery> deliveries) {
    Map<List<String>, Delivery> byKey = new LinkedHashMap<>();
    deliveries.forEach(
        d ->
            byKey.put(
                List.of(
                    d.point().number(),
                    d.edition().toString(),
                    d.isPartial() + " " + d.days().first()),
                d));
    sql.batch(
        "DELETE FROM grid_delivery WHERE supply_point = ? AND reading_date = ? AND serial_no = ?"
            + " AND is_partial = ? AND first_day = ?",
        byKey.values(),
        d ->
            Sql.row(
                d.point().number(),
                d.edition().readingDate(),
                d.edition().serial(),
                d.isPartial(),
                d.days().first()));
    sql.batch(
        "INSERT INTO grid_delivery ("
            + KEY
            + ", last_day, gaps, has_reading) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        byKey.values(),
        d ->
            Sql.row(
                d.point().number(),
                d.edition().readingDate(),
                d.edition().serial(),
                d.isPartial(),
                d.days().first(),
                d.days().last(),
                d.gaps().toByteArray(),
                d.hasReading()));
  }

  private static Delivery read(Row row) throws SQLException {
    return new Delivery(
        new SupplyPoint(row.text()),
        new Edition(row.date(), row.text()),
        row.yes(),
        new Days(row.date(), row.date()),
        BitSet.valueOf(row.bytes()),
        row.yes());
  }
}
