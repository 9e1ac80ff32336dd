package jp.kenshin.tariff.fbit.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.Proration;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The discount for supply that was restricted or stopped under §31 (§32). */
final class Curtailments {
  private static final Field DEMAND =
      number("limited_kw", "制限時間中の最大需要電力", "highest demand while limited (kW)", "0");
  private static final Field EXPECTED =
      number("expected_kwh", "制限時間中の基準電力量", "normal use in that time (kWh)", "1");
  private static final Field USED =
      number("used_kwh", "制限時間中の使用電力量", "use while limited (kWh)", "0");
  private static final Field WORKS =
      Field.of("announced_works", "予告した工事", "announced works", FieldType.YES_NO);
  private static final Field FAULT =
      Field.of("customer_fault", "契約者の責", "the customer's fault", FieldType.YES_NO);

  static final EventType TYPE =
      new EventType(
          "curtailment",
          Text.of("供給の制限または中止", "Curtailment"),
          Clause.of("§32"),
          List.of(Interval.START, Interval.END, DEMAND, EXPECTED, USED, WORKS, FAULT),
          0);

  private static final Text LABEL = Text.of("制限・中止割引", "Curtailment discount");
  private static final BigDecimal PERCENT_AN_HOUR = new BigDecimal("0.2");
  private static final BigDecimal PERCENT_A_DAY = BigDecimal.valueOf(4);
  private static final long SHORTEST_MINUTES = 10;

  private final List<SupplyEvent> events;

  Curtailments(RatingRequest request) {
    events =
        request.eventsOf(TYPE.name()).stream()
            .filter(event -> !event.values().isYes(FAULT))
            .toList();
  }

  /** The discount on a whole month's basic charge, for the curtailments in a segment. */
  Optional<Line> discount(Segment segment, Kw power, MonthlyCharge basic) {
    Interval.requireApart(events, segment.days());
    boolean agreed = ContractPower.isAgreed(segment.fields());
    long count;
    Text note;
    if (agreed) {
      Formula hours = correctedMinutes(segment.days(), power).over(60);
      count = hours.round(Rounding.HALF_UP_TO_WHOLE).longValueExact();
      note =
          Text.of(
              "延べ時間 {0}、1 時間につき 0.2%",
              "hours: {0}; 0.2% an hour", hours.explain(Rounding.HALF_UP_TO_WHOLE));
    } else {
      count = segment.days().each().stream().filter(day -> minutesOn(day) >= 60).count();
      note =
          Text.of("1 時間以上の日が {0} 日、1 日につき 4%", "days with an hour or more: {0}; 4% a day", count);
    }
    BigDecimal percent =
        (agreed ? PERCENT_AN_HOUR : PERCENT_A_DAY).multiply(BigDecimal.valueOf(count));
    Percent off = new Percent(percent.min(BigDecimal.valueOf(100)));
    return count == 0
        ? Optional.empty()
        : Optional.of(basic.discount(LABEL, off, Proration.NONE, TYPE.clause()).noting(note));
  }

  private Formula correctedMinutes(Days days, Kw power) {
    List<Formula> each = new ArrayList<>();
    for (SupplyEvent event : events) {
      long minutes = days.each().stream().mapToLong(day -> counted(event, day)).sum();
      if (minutes > 0 && Interval.of(event).minutes() >= SHORTEST_MINUTES) {
        each.add(corrected(Formula.of(Quantity.of(minutes, "min")), event.values(), power));
      }
    }
    return each.stream().reduce(Formula::plus).orElse(Formula.of(0));
  }

  /**
   * H × (D − d) ÷ D for limited demand, H × (A − B) ÷ A for limited energy; the larger for both.
   */
  private static Formula corrected(Formula time, Values values, Kw power) {
    List<Formula> ways = new ArrayList<>();
    if (values.has(DEMAND)) {
      ways.add(withheld(time, power.decimal(), Kw.rounded(values.decimal(DEMAND)).decimal()));
    }
    if (values.has(EXPECTED) || values.has(USED)) {
      ways.add(withheld(time, values.decimal(EXPECTED), values.decimal(USED)));
    }
    return ways.stream().reduce((a, b) -> a.minus(b).signum() >= 0 ? a : b).orElse(time);
  }

  private static Formula withheld(Formula time, BigDecimal normal, BigDecimal actual) {
    return time.times(Formula.of(normal).minus(Formula.of(actual.min(normal))))
        .over(Formula.of(normal));
  }

  private long minutesOn(LocalDate day) {
    return events.stream().mapToLong(event -> counted(event, day)).sum();
  }

  /** §32(2): one job of announced works, on one day of each calendar month, is left out. */
  private long counted(SupplyEvent event, LocalDate day) {
    long minutes = Interval.of(event).minutesOn(day);
    if (minutes == 0 || !event.values().isYes(WORKS)) {
      return minutes;
    }
    Days month = Days.of(YearMonth.from(day));
    Optional<SupplyEvent> firstWorks =
        events.stream()
            .filter(
                other ->
                    other.values().isYes(WORKS) && Interval.of(other).within(month).isPresent())
            .min(Comparator.comparingLong(other -> Interval.of(other).start()));
    boolean isItsFirstDay = day.equals(event.first()) || day.equals(month.first());
    return isItsFirstDay && firstWorks.equals(Optional.of(event)) ? 0 : minutes;
  }

  private static Field number(String name, String ja, String en, String least) {
    return Field.of(name, ja, en, FieldType.DECIMAL).between(least, "1000000000");
  }
}
