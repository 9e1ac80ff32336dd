package jp.kenshin.kernel.charge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Energy at one price in summer (夏季, 1 July to 30 September) and at another otherwise. */
public record Seasons(Price summer, Price other) implements EnergyCharge {
  private static final Text SUMMER = Text.of("電力量料金 夏季", "Energy, summer");
  private static final Text OTHER = Text.of("電力量料金 その他季", "Energy, other season");
  private static final Text BY_DAYS =
      Text.of("30 分値がないため日数で按分", "split by days, as there are no half-hours");

  public static Seasons of(String summer, String other) {
    return new Seasons(Price.of(summer), Price.of(other));
  }

  public static boolean isSummer(LocalDate day) {
    return day.getMonthValue() >= 7 && day.getMonthValue() <= 9;
  }

  @Override
  public List<Line> lines(
      Usage usage, JapanCalendar calendar, Proration boundaries, Clause clause) {
    List<Days> summers = summersIn(usage.days());
    int summerDays = 0;
    for (Days days : summers) {
      summerDays += days.count();
    }
    int otherDays = usage.days().count() - summerDays;
    boolean mixed = summerDays > 0 && otherDays > 0;
    long[] kwh;
    if (mixed && usage.hasHalfHours()) {
      long summerWh = summers.stream().mapToLong(usage.halfHours()::sum).sum();
      kwh = usage.apportion(new long[] {summerWh, usage.meteredWh() - summerWh});
    } else {
      kwh = Shares.byWeight(usage.kwh(), summerDays, otherDays);
    }
    Text note = mixed && !usage.hasHalfHours() ? BY_DAYS : Text.EMPTY;
    List<Line> lines = new ArrayList<>(2);
    if (kwh[0] > 0) {
      lines.add(Line.of(LineKind.ENERGY, SUMMER, new Kwh(kwh[0]), summer, clause).noting(note));
    }
    if (kwh[1] > 0) {
      lines.add(Line.of(LineKind.ENERGY, OTHER, new Kwh(kwh[1]), other, clause).noting(note));
    }
    return lines;
  }

  @Override
  public List<PriceRow> prices(Clause clause) {
    return List.of(
        new PriceRow(SUMMER, summer, PER_KWH, clause), new PriceRow(OTHER, other, PER_KWH, clause));
  }

  private static List<Days> summersIn(Days days) {
    List<Days> summers = new ArrayList<>(1);
    for (int year = days.first().getYear(); year <= days.last().getYear(); year++) {
      new Days(LocalDate.of(year, 7, 1), LocalDate.of(year, 9, 30))
          .intersect(days)
          .ifPresent(summers::add);
    }
    return summers;
  }
}
