package jp.kenshin.kernel.payment;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;

/**
 * The part of one debt that one payment cleared after the due date. The debt is never interest.
 *
 * @param part what was cleared
 * @param total the whole debt, with its tax
 * @param surcharge the renewable surcharge inside the total
 * @param taxRate zero for a debt that holds no tax
 * @param isBill whether the debt is a period's charges (料金), and no one-off fee or penalty
 * @param debitedLate whether the retailer, for its own reasons, debited after the due date
 */
public record LatePayment(
    Yen part,
    Yen total,
    Yen surcharge,
    Percent taxRate,
    boolean isBill,
    LocalDate due,
    LocalDate paid,
    boolean debitedLate) {
  /** From the day after the due date through the day of payment. */
  public long days() {
    return ChronoUnit.DAYS.between(due, paid);
  }

  /** The part paid, less the tax inside it. */
  public Formula partBeforeTax() {
    return Formula.of(part).minus(Tax.includedIn(part, taxRate));
  }

  /** The paid part's share of a figure that was worked for the whole debt. */
  public Formula shareOf(Formula whole) {
    return part.equals(total) ? whole : whole.times(part).over(total);
  }
}
