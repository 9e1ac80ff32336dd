package jp.kenshin.office.ledger;

import java.time.YearMonth;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.Area;

/**
 * What the books keep of an invoice beside its total. On an adjustment the figures are differences,
 * and on a reversal they are negated, so that reports only ever add.
 *
 * @param plan {@code SET/PLAN}
 * @param subsidy negative, as on the bill
 * @param digest the invoice's digest, which the ledger's chain thereby seals
 */
public record Sale(
    YearMonth billMonth,
    String plan,
    Area area,
    Kwh kwh,
    Yen surcharge,
    Amount subsidy,
    String digest) {
  public Sale minus(Sale other) {
    return new Sale(
        billMonth,
        plan,
        area,
        kwh.minus(other.kwh),
        surcharge.minus(other.surcharge),
        subsidy.minus(other.subsidy),
        digest);
  }

  Sale negate() {
    return minus(this).minus(this);
  }
}
