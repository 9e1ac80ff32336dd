package jp.kenshin.kernel.rate;

import jp.kenshin.kernel.calendar.JapanCalendar;

/** Everything that a bill is rated on and that belongs to no one contract. */
public record ReferenceData(Rates rates, SpotPrices spot, Tables tables, JapanCalendar calendar) {}
