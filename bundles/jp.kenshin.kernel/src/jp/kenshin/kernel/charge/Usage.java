package jp.kenshin.kernel.charge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.usage.HalfHours;
import org.eclipse.jdt.annotation.Nullable;

/** The whole kWh billed for a run of days, and the half-hours behind them if there are all. */
public final class Usage {
  private static final long WH_PER_KWH = 1000;

  private final Days days;
  private final Kwh kwh;
  private final HalfHours halfHours;
  private final HalfHours.@Nullable Totals totals;
  private final Loss loss;

  Usage(Days days, Kwh kwh, HalfHours halfHours, HalfHours.@Nullable Totals totals, Loss loss) {
    this.days = days;
    this.kwh = kwh;
    this.halfHours = halfHours;
    this.totals = totals;
    this.loss = loss;
  }

  public Days days() {
    return days;
  }

  public Kwh kwh() {
    return kwh;
  }

  public Loss loss() {
    return loss;
  }

  public boolean hasHalfHours() {
    return totals != null;
  }

  /** The half-hours as metered, or a hold that names the missing days. */
  public HalfHours halfHours() {
    requireTotals();
    return halfHours;
  }

  /** The exact sum of the half-hours as metered. */
  public long meteredWh() {
    return requireTotals().sum();
  }

  /** Twice the largest half-hour, corrected for loss. */
  public Kw peak() {
    return loss.correct(HalfHours.demandOf(requireTotals().max()));
  }

  /** Turns the metered Wh of bands or parts into whole kWh that add up to this usage. */
  public long[] apportion(long[] wh) {
    long[] exact = new long[wh.length];
    for (int at = 0; at < wh.length; at++) {
      exact[at] = wh[at] * loss.hundredths();
    }
    return Shares.of(kwh, exact, WH_PER_KWH * Loss.WHOLE);
  }

  /** Splits by the half-hours; without them, by days × size, or by days if a size is unknown. */
  List<Segment> share(List<Part> parts, ToLongFunction<Part> size) {
    if (parts.size() == 1) {
      return List.of(new Segment(parts.get(0), this, false));
    }
    long[] shares;
    if (hasHalfHours()) {
      shares = apportion(parts.stream().mapToLong(part -> halfHours.sum(part.days())).toArray());
    } else {
      boolean sized = parts.stream().allMatch(part -> size.applyAsLong(part) > 0);
      ToLongFunction<Part> weight =
          part -> part.days().count() * (sized ? size.applyAsLong(part) : 1);
      shares = Shares.byWeight(kwh, parts.stream().mapToLong(weight).toArray());
    }
    List<Segment> segments = new ArrayList<>();
    for (int at = 0; at < shares.length; at++) {
      Days own = parts.get(at).days();
      Usage usage = new Usage(own, new Kwh(shares[at]), halfHours, halfHours.totals(own), loss);
      segments.add(new Segment(parts.get(at), usage, true));
    }
    return segments;
  }

  private HalfHours.Totals requireTotals() {
    HalfHours.Totals known = totals;
    if (known == null) {
      throw Holds.halfHours(halfHours, days);
    }
    return known;
  }
}
