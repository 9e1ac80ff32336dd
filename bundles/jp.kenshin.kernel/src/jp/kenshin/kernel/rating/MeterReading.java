package jp.kenshin.kernel.rating;

import java.math.BigDecimal;
import jp.kenshin.kernel.field.Values;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The grid operator's figures for a period, as given: unrounded, and null where not given.
 *
 * @param extras the values of the reading fields that tariff sets declare
 */
public record MeterReading(
    @Nullable BigDecimal kwh,
    @Nullable BigDecimal maxKw,
    @Nullable BigDecimal powerFactor,
    Values extras) {
  public static final MeterReading BLANK = new MeterReading(null, null, null, Values.NONE);
}
