package jp.kenshin.office.reference;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.Rates;
import jp.kenshin.kernel.rate.ReferenceData;
import jp.kenshin.kernel.rate.SpotPrices;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.core.Transaction;

/** The reference data as it stood in one transaction. Safe to share between threads. */
public record References(Plans plans, Rates rates, SpotPrices spot, JapanCalendar calendar) {
  /** With market prices that are read when needed, and so only while the transaction lasts. */
  public static References of(Transaction tx) {
    return new References(tx.plans(), rates(tx), SpotMonths.from(tx), calendar(tx));
  }

  public static JapanCalendar calendar(Transaction tx) {
    return JapanCalendar.with(tx.store(ReferenceStore.class).holidays());
  }

  public static Rates rates(Transaction tx) {
    List<Rate> imported =
        tx.store(ReferenceStore.class).rates().stream().map(ImportedRate::rate).toList();
    return Rates.of(PublishedRates.all()).overriddenBy(imported);
  }

  public References with(SpotPrices other) {
    return new References(plans, rates, other, calendar);
  }

  public ReferenceData forSet(String set) {
    return new ReferenceData(rates, spot, plans.tables(set), calendar);
  }

  /** The consumption tax rate of a month. */
  public Percent taxRate(Area area, Voltage voltage, YearMonth month) {
    return new Percent(rates.require(RateType.TAX, area, voltage, month));
  }
}
