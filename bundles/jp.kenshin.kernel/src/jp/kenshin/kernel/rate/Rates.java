package jp.kenshin.kernel.rate;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * All known rates. An imported rate overrides a shipped one; among either kind, one for the area
 * comes first, then one for the voltage, then the one for the fewest months. So the order of
 * imports never matters.
 */
public final class Rates {
  private static final Comparator<Rate> NARROWEST_FIRST =
      Comparator.comparing((Rate rate) -> rate.area() == null)
          .thenComparing(rate -> rate.voltage() == null)
          .thenComparingLong(Rate::months)
          .thenComparing(Rate::from, Comparator.reverseOrder());

  private record Key(String name, Area area, Voltage voltage, YearMonth month) {
    // The generated methods go through method handles, which shows in every bill's rating time.
    @Override
    public int hashCode() {
      int place = area.ordinal() * 3 + voltage.ordinal();
      return (name.hashCode() * 31 + place) * 4099 + month.getYear() * 12 + month.getMonthValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && area == key.area
          && voltage == key.voltage
          && month.equals(key.month)
          && name.equals(key.name);
    }
  }

  private final List<Rate> byPrecedence;
  private final Map<Key, @Nullable Optional<BigDecimal>> found = new ConcurrentHashMap<>();

  private Rates(List<Rate> byPrecedence) {
    this.byPrecedence = byPrecedence;
  }

  public static Rates of(List<Rate> rates) {
    return new Rates(rates.stream().sorted(NARROWEST_FIRST).toList());
  }

  /** These rates, with others that override them. */
  public Rates overriddenBy(List<Rate> rates) {
    return new Rates(
        Stream.concat(of(rates).byPrecedence.stream(), byPrecedence.stream()).toList());
  }

  /** The value for a bill month; for an averaged rate, for the window that ends with this month. */
  public Optional<BigDecimal> find(RateType type, Area area, Voltage voltage, YearMonth month) {
    Key key = new Key(type.name(), area, voltage, month);
    Optional<BigDecimal> known = found.get(key);
    if (known == null) {
      known =
          byPrecedence.stream()
              .filter(rate -> rate.name().equals(type.name()) && rate.appliesTo(area, voltage))
              .filter(
                  rate -> type.windowMonths() == 0 ? rate.covers(month) : rate.to().equals(month))
              .findFirst()
              .map(Rate::value);
      found.put(key, known);
    }
    return known;
  }

  /** The same, or a hold that names the row to import. */
  public BigDecimal require(RateType type, Area area, Voltage voltage, YearMonth month) {
    return find(type, area, voltage, month).orElseThrow(() -> missing(type, area, voltage, month));
  }

  private static MissingInput missing(RateType type, Area area, Voltage voltage, YearMonth month) {
    Text cure =
        type.windowMonths() == 0
            ? Text.of(
                "{0}（{1}、{2}、{3}）の {4} 分がありません。import rates で取り込んでください",
                "The rate {1} ({0}; {2}, {3}) for {4} is missing; supply it with import rates",
                type,
                type.name(),
                area.code(),
                voltage.code(),
                month)
            : Text.of(
                "{0}（{1}）の {2}～{3} の平均がありません。import rates で取り込んでください",
                "The rate {1} ({0}) averaged over {2} to {3} is missing; supply it with import rates",
                type,
                type.name(),
                month.minusMonths(type.windowMonths() - 1L),
                month);
    return new MissingInput(MissingInput.Input.RATE, cure);
  }
}
