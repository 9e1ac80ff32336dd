package jp.kenshin.kernel.rating;

import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Kw;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An earlier reading at the same supply point, perhaps from before the contract.
 *
 * @param maximum as metered; null if neither the reading nor its half-hours give it
 */
public record PastDemand(YearMonth billMonth, Days days, @Nullable Kw maximum) {}
