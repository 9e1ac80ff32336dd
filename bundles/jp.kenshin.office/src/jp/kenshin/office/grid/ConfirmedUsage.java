package jp.kenshin.office.grid;

import java.time.LocalDate;
import java.util.NavigableMap;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;

/**
 * What one file says about one supply point. Under partial supply (部分供給) all is our share.
 *
 * @param line where it begins in the file
 * @param days each day's 48 values in Wh, of which any may be missing
 * @param figures those of the readings' kWh, maximum demand and power factor that it gives
 */
public record ConfirmedUsage(
    long line,
    SupplyPoint point,
    boolean isPartial,
    NavigableMap<LocalDate, int[]> days,
    Values figures) {}
