package jp.kenshin.office.invoices;

import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An invoice's figures. The total includes the tax, the surcharge and the subsidy.
 *
 * @param subsidy zero or negative
 */
public record Totals(
    Kwh kwh,
    Yen total,
    Yen tax,
    Percent taxRate,
    Yen surcharge,
    Amount subsidy,
    @Nullable Demand demand) {
  public static Totals of(Bill bill) {
    Amount sum = Amount.ZERO;
    Amount surcharge = Amount.ZERO;
    Amount subsidy = Amount.ZERO;
    for (Line line : bill.lines()) {
      Amount amount = line.amount();
      sum = sum.plus(amount);
      surcharge = line.kind() == LineKind.SURCHARGE ? surcharge.plus(amount) : surcharge;
      subsidy = line.kind() == LineKind.SUBSIDY ? subsidy.plus(amount) : subsidy;
    }
    Yen total = sum.cutToYen();
    return new Totals(
        bill.kwh(),
        total,
        Tax.includedIn(total, bill.taxRate()),
        bill.taxRate(),
        surcharge.cutToYen(),
        subsidy,
        bill.demand());
  }
}
