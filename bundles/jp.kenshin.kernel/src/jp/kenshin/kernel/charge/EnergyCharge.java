package jp.kenshin.kernel.charge;

import java.util.List;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** A way of pricing energy (電力量料金): by tier, by season or by time band. */
public interface EnergyCharge {
  Text LABEL = Text.of("電力量料金", "Energy");
  Text PER_KWH = Text.plain("kWh");

  /**
   * A line for each tier or band in which energy was used.
   *
   * @param boundaries scales the tiers' boundaries, where the terms prorate them
   */
  List<Line> lines(Usage usage, JapanCalendar calendar, Proration boundaries, Clause clause);

  List<PriceRow> prices(Clause clause);
}
