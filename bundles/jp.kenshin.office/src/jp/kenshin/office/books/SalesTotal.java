package jp.kenshin.office.books;

import java.time.YearMonth;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.office.catalogue.PlanId;

/**
 * The sum of the invoices of one bill month, plan, area and tax rate, corrections included.
 *
 * @param invoices issued less cancelled
 */
public record SalesTotal(
    YearMonth billMonth,
    String plan,
    Area area,
    Percent taxRate,
    long invoices,
    Kwh kwh,
    Yen net,
    Yen tax,
    Yen surcharge,
    Amount subsidy) {
  public Yen total() {
    return net.plus(tax);
  }

  String set() {
    return PlanId.parse(plan).set();
  }

  SalesTotal plus(SalesTotal other) {
    return new SalesTotal(
        billMonth,
        plan,
        area,
        taxRate,
        invoices + other.invoices,
        kwh.plus(other.kwh),
        net.plus(other.net),
        tax.plus(other.tax),
        surcharge.plus(other.surcharge),
        subsidy.plus(other.subsidy));
  }
}
