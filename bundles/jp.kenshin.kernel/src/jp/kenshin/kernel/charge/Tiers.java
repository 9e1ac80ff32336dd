package jp.kenshin.kernel.charge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.tariff.PriceRow;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/**
 * Energy priced in steps (段階料金), written as the terms print it: {@code Tiers.upTo(120,
 * "21.05").thenUpTo(300, "24.70").beyond("25.60")}.
 *
 * @param included the kWh that a minimum charge covers, which no tier charges for
 */
public record Tiers(long included, List<Step> steps) implements EnergyCharge {
  private static final long OPEN = Long.MAX_VALUE;

  /** A price that applies up to a month's kWh. */
  public record Step(long upTo, Price price) {}

  /** Tiers that still lack their last, open one. */
  public record Lower(List<Step> steps) {
    public Lower thenUpTo(long kwh, String price) {
      return new Lower(with(new Step(kwh, Price.of(price))));
    }

    public Tiers beyond(String price) {
      return new Tiers(0, with(new Step(OPEN, Price.of(price))));
    }

    private List<Step> with(Step step) {
      return Stream.concat(steps.stream(), Stream.of(step)).toList();
    }
  }

  public static Lower upTo(long kwh, String price) {
    return new Lower(List.of()).thenUpTo(kwh, price);
  }

  /** One price for every kWh. */
  public static Tiers flat(Price price) {
    return new Tiers(0, List.of(new Step(OPEN, price)));
  }

  /** The same tiers above the block of a minimum charge. */
  public Tiers above(long kwh) {
    return new Tiers(kwh, steps);
  }

  @Override
  public List<Line> lines(
      Usage usage, JapanCalendar calendar, Proration boundaries, Clause clause) {
    List<Line> lines = new ArrayList<>(steps.size());
    addLines(lines, LABEL, usage.kwh().value(), boundaries, clause);
    return lines;
  }

  @Override
  public List<PriceRow> prices(Clause clause) {
    return prices(LABEL, clause);
  }

  void addLines(List<Line> lines, Text label, long kwh, Proration boundaries, Clause clause) {
    long from = boundaries.scale(included).value();
    for (int at = 0; at < steps.size() && kwh > from; at++) {
      Step step = steps.get(at);
      long to = step.upTo() == OPEN ? OPEN : boundaries.scale(step.upTo()).value();
      if (to > from) {
        Kwh inTier = new Kwh(Math.min(kwh, to) - from);
        Line line = Line.of(LineKind.ENERGY, name(label, from, to), inTier, step.price(), clause);
        lines.add(boundaries.isWhole() || steps.size() == 1 ? line : line.noting(note(boundaries)));
        from = to;
      }
    }
  }

  List<PriceRow> prices(Text label, Clause clause) {
    List<PriceRow> rows = new ArrayList<>();
    long from = included;
    for (Step step : steps) {
      rows.add(new PriceRow(name(label, from, step.upTo()), step.price(), PER_KWH, clause));
      from = step.upTo();
    }
    return rows;
  }

  private static Text note(Proration boundaries) {
    return Text.of(
        "区分は {0} 日 ÷ {1} 日で日割（四捨五入）",
        "boundaries × {0} ÷ {1} days, rounded", boundaries.days(), boundaries.of());
  }

  private static Text name(Text label, long from, long to) {
    if (to == OPEN) {
      return from == 0 ? label : Text.of("{0} {1} kWh 超過", "{0}, over {1} kWh", label, from);
    }
    return from == 0
        ? Text.of("{0} {1} kWh まで", "{0}, first {1} kWh", label, to)
        : Text.of("{0} {1} kWh 超過 {2} kWh まで", "{0}, {1} to {2} kWh", label, from, to);
  }
}
