package jp.kenshin.kernel.rate;

import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.usage.HalfHours;

/** The day-ahead market's area prices. */
public interface SpotPrices {
  SpotPrices NONE = (area, days) -> HalfHours.NONE;

  /** Sen per kWh before tax for at least these days; a price that is not known is missing. */
  HalfHours senPerKwh(Area area, Days days);
}
