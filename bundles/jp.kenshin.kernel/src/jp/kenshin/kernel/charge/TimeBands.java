package jp.kenshin.kernel.charge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Energy priced by time of day (時間帯別料金). Bands come in the order in which the terms list them. */
public record TimeBands(Timetable timetable, List<Text> labels, List<Tiers> tiers)
    implements EnergyCharge {
  /** One band of a plan's price table. */
  public record Band(Text label, Hours hours, Tiers tiers) {}

  public static TimeBands of(DaysOff daysOff, Band... bands) {
    return new TimeBands(
        new Timetable(daysOff, Stream.of(bands).map(Band::hours).toList()),
        Stream.of(bands).map(Band::label).toList(),
        Stream.of(bands).map(Band::tiers).toList());
  }

  public static Band band(Text name, Hours hours, String price) {
    return band(name, hours, Tiers.flat(Price.of(price)));
  }

  public static Band band(Text name, Hours hours, Tiers tiers) {
    return new Band(label(name), hours, tiers);
  }

  /** The label of the line for a band of this name. */
  public static Text label(Text name) {
    return Text.of("{0} {1}", "{0}, {1}", LABEL, name);
  }

  @Override
  public List<Line> lines(
      Usage usage, JapanCalendar calendar, Proration boundaries, Clause clause) {
    long[] kwh = timetable.split(usage, calendar);
    List<Line> lines = new ArrayList<>();
    for (int band = 0; band < kwh.length; band++) {
      tiers.get(band).addLines(lines, labels.get(band), kwh[band], boundaries, clause);
    }
    return lines;
  }

  @Override
  public List<PriceRow> prices(Clause clause) {
    List<PriceRow> rows = new ArrayList<>();
    for (int band = 0; band < tiers.size(); band++) {
      rows.addAll(tiers.get(band).prices(labels.get(band), clause));
    }
    return rows;
  }
}
