package jp.kenshin.store.internal.metering;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingStore;
import jp.kenshin.store.internal.jdbc.Sql;

/** Readings, and the history of those that were replaced. */
record ReadingTable(Sql sql) implements ReadingStore {
  private static final String COLUMNS =
      "supply_point, first_day, last_day, bill_month, month_given, kwh, max_kw, power_factor, extras, import_id";
  private static final String ONE =
      " FROM reading WHERE supply_point = ? AND bill_month = ? AND first_day = ?";

  @Override
  public List<Reading> of(Collection<SupplyPoint> points, YearMonth from, YearMonth to) {
    List<Reading> found =
        sql.forKeys(
            "SELECT "
                + COLUMNS
                + " FROM reading WHERE supply_point = {key} AND bill_month BETWEEN ? AND ?",
            points.stream().map(SupplyPoint::number).toList(),
            row ->
                new Reading(
                    new SupplyPoint(row.text()),
                    new Days(row.date(), row.date()),
                    row.month(),
                    row.yes(),
                    new MeterReading(
                        row.decimalOrNull(),
                        row.decimalOrNull(),
                        row.decimalOrNull(),
                        row.values()),
                    row.number()),
            from,
            to);
    found.sort(Comparator.comparing(reading -> reading.days().first()));
    return found;
  }

  @Override
  public void add(List<Reading> readings) {
    sql.batch(
        "INSERT INTO reading (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        readings,
        one ->
            Sql.row(
                one.point().number(),
                one.days().first(),
                one.days().last(),
                one.billMonth(),
                one.isMonthGiven(),
                one.figures().kwh(),
                one.figures().maxKw(),
                one.figures().powerFactor(),
                one.figures().extras(),
                one.importId()));
  }

  @Override
  public void remove(List<Reading> readings, String user) {
    Instant now = Instant.now();
    sql.batch(
        "INSERT INTO reading_history (supply_point, first_day, fields, import_id, removed_by, removed_at) VALUES (?, ?, ?, ?, ?, ?)",
        readings,
        one ->
            Sql.row(
                one.point().number(), one.days().first(), one.row(), one.importId(), user, now));
    sql.batch(
        "DELETE" + ONE,
        readings,
        one -> Sql.row(one.point().number(), one.billMonth(), one.days().first()));
  }
}
