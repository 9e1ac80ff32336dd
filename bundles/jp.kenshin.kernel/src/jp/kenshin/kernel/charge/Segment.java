package jp.kenshin.kernel.charge;

import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.Part;

/**
 * A part of a period with its share of the usage.
 *
 * @param isSplit whether a change of plan, size or price made it less than the whole period
 */
public record Segment(Part part, Usage usage, boolean isSplit) {
  public Days days() {
    return part.days();
  }

  public Values fields() {
    return part.fields();
  }

  public Kwh kwh() {
    return usage.kwh();
  }

  /** Whether supply began, ended or changed, which is when terms prorate (日割計算). */
  public boolean isIrregularIn(BillingPeriod period) {
    return isSplit || period.isFirst() || period.isLast();
  }

  /** Days ÷ this many days, unless the segment is a whole metering period. */
  public Proration proration(BillingPeriod period, int daysInMonth) {
    return isIrregularIn(period) && !days().equals(period.metering())
        ? new Proration(days().count(), daysInMonth)
        : Proration.NONE;
  }
}
