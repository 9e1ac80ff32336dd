package jp.kenshin.kernel.terms;

import java.util.Map;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.rating.LineKind;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a settlement needs to know of an invoice.
 *
 * @param isWhole whether it covers a whole metering period
 * @param byKind its lines, added up by kind
 */
public record PastBill(
    Days days, boolean isWhole, Kwh kwh, Map<LineKind, Amount> byKind, @Nullable Demand demand) {
  public Amount sum(LineKind... kinds) {
    Amount sum = Amount.ZERO;
    for (LineKind kind : kinds) {
      sum = sum.plus(byKind.getOrDefault(kind, Amount.ZERO));
    }
    return sum;
  }
}
