package jp.kenshin.store.internal.reference;

import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.catalogue.PlanId;
import jp.kenshin.office.reference.ImportedRate;
import jp.kenshin.office.reference.ReferenceStore;
import jp.kenshin.store.internal.jdbc.PackedDays;
import jp.kenshin.store.internal.jdbc.Row;
import jp.kenshin.store.internal.jdbc.Sql;
import org.eclipse.jdt.annotation.Nullable;

/** Rates, market prices and holidays. */
record ReferenceTables(Sql sql) implements ReferenceStore {
  /** In place of null, which a primary key cannot hold. */
  private static final String ALL = "all";

  @Override
  public List<PlanInUse> plansInUse(YearMonth month) {
    return sql.list(
        "SELECT DISTINCT plan_id, area FROM contract WHERE start_day <= ? AND (end_day IS NULL OR end_day > ?) ORDER BY plan_id, area",
        row -> new PlanInUse(PlanId.parse(row.text()), row.coded(Area.class)),
        month.atEndOfMonth(),
        month.minusMonths(1).atDay(1));
  }

  @Override
  public List<ImportedRate> rates() {
    return sql.list(
        "SELECT name, area, voltage, from_month, to_month, price, import_id FROM rate",
        ReferenceTables::rate);
  }

  @Override
  public void put(Rate rate, long importId) {
    remove(rate);
    sql.update(
        "INSERT INTO rate (name, area, voltage, from_month, to_month, price, import_id) VALUES (?, ?, ?, ?, ?, ?, ?)",
        rate.name(),
        code(rate.area()),
        code(rate.voltage()),
        rate.from(),
        rate.to(),
        rate.value(),
        importId);
  }

  @Override
  public void remove(Rate rate) {
    sql.update(
        "DELETE FROM rate WHERE name = ? AND area = ? AND voltage = ? AND from_month = ? AND to_month = ?",
        rate.name(),
        code(rate.area()),
        code(rate.voltage()),
        rate.from(),
        rate.to());
  }

  @Override
  public List<SpotDay> spot(Area area, Days days) {
    return sql.list(
        "SELECT spot_day, prices, import_id FROM spot WHERE area = ? AND spot_day BETWEEN ? AND ?",
        row -> new SpotDay(area, row.date(), PackedDays.unpack(row.bytes()), row.number()),
        area,
        days.first(),
        days.last());
  }

  @Override
  public void putSpot(List<SpotDay> days) {
    sql.batch(
        "DELETE FROM spot WHERE area = ? AND spot_day = ?",
        days,
        day -> Sql.row(day.area(), day.day()));
    sql.batch(
        "INSERT INTO spot (area, spot_day, prices, import_id) VALUES (?, ?, ?, ?)",
        days,
        day -> Sql.row(day.area(), day.day(), PackedDays.pack(day.sen()), day.importId()));
  }

  @Override
  public Set<LocalDate> holidays() {
    return Set.copyOf(sql.list("SELECT holiday_date FROM holiday", Row::date));
  }

  @Override
  public void addHoliday(LocalDate day, String name, long importId) {
    sql.update(
        "INSERT INTO holiday (holiday_date, name, import_id) VALUES (?, ?, ?)",
        day,
        name,
        importId);
  }

  @Override
  public void removeHoliday(LocalDate day) {
    sql.update("DELETE FROM holiday WHERE holiday_date = ?", day);
  }

  private static String code(@Nullable Coded constant) {
    return constant == null ? ALL : constant.code();
  }

  private static ImportedRate rate(Row row) throws SQLException {
    String name = row.text();
    String area = row.text();
    String voltage = row.text();
    Rate rate =
        new Rate(
            name,
            area.equals(ALL) ? null : Coded.parse(Area.class, area),
            voltage.equals(ALL) ? null : Coded.parse(Voltage.class, voltage),
            row.month(),
            row.month(),
            row.decimal());
    return new ImportedRate(rate, row.number());
  }
}
