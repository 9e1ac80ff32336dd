package jp.kenshin.office.comparison;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.rate.RateType;
import jp.kenshin.kernel.rate.SpotPrices;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.catalogue.InstalledSet;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.catalogue.TariffTableStore;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.ImportSession;
import jp.kenshin.office.reference.RateIntake;
import jp.kenshin.office.reference.References;
import jp.kenshin.office.reference.SpotMonths;

/** What a simulation supposes to be otherwise. Begin with {@link #NOTHING}. */
public record Supposition(
    Optional<Consumer<ImportSession>> files,
    Values rates,
    Optional<Percent> spotLevel,
    Optional<InstalledSet> bundle) {
  public static final Supposition NOTHING =
      new Supposition(Optional.empty(), Values.NONE, Optional.empty(), Optional.empty());

  /** As if these rates, spot prices or tables had been imported. The import is undone. */
  public Supposition importing(Consumer<ImportSession> reading) {
    return new Supposition(Optional.of(reading), rates, spotLevel, bundle);
  }

  /** Values by rate name, each for every area and voltage in the month. */
  public Supposition withRates(Values values) {
    return new Supposition(files, values, spotLevel, bundle);
  }

  /** Every spot price at this percentage of itself, rounded to the sen. */
  public Supposition withSpotAt(Percent level) {
    return new Supposition(files, rates, Optional.of(level), bundle);
  }

  /** With a set that is not installed, in place of any with its id. */
  public Supposition withBundle(InstalledSet set) {
    return new Supposition(files, rates, spotLevel, Optional.of(set));
  }

  /** The reference data of a bill month, read whole so that it outlasts its transaction. */
  References in(Transaction tx, YearMonth month) {
    InstalledSets sets = bundle.map(tx.sets()::with).orElse(tx.sets());
    return new References(
        new Plans(sets, tx.store(TariffTableStore.class)),
        References.rates(tx).overriddenBy(ratesOf(sets, month)),
        spot(tx, month),
        References.calendar(tx));
  }

  private List<Rate> ratesOf(InstalledSets sets, YearMonth month) {
    Map<String, RateType> types = RateIntake.types(sets);
    List<Rate> supposed = new ArrayList<>();
    rates
        .byName()
        .forEach(
            (name, value) -> {
              if (!types.containsKey(name)) {
                throw Refusal.of(
                    "単価 {0} はありません。次のいずれかにしてください: {1}",
                    "There is no rate {0}; use one of: {1}",
                    name,
                    String.join(", ", types.keySet()));
              }
              RateType type = Objects.requireNonNull(types.get(name));
              YearMonth to = type.monthFor(month);
              YearMonth from = to.minusMonths(Math.max(0, type.windowMonths() - 1));
              supposed.add(
                  RateIntake.parse(
                      type,
                      Values.of(
                          RateIntake.FROM.name(),
                          from.toString(),
                          RateIntake.TO.name(),
                          to.toString(),
                          RateIntake.VALUE.name(),
                          value)));
            });
    return supposed;
  }

  private SpotPrices spot(Transaction tx, YearMonth month) {
    // A reading may name any bill month near its days.
    Days days = new Days(month.minusMonths(6).atDay(1), month.plusMonths(2).atEndOfMonth());
    SpotPrices stored = SpotMonths.from(tx);
    Map<Area, HalfHours> byArea = new EnumMap<>(Area.class);
    for (Area area : Area.values()) {
      int[] sen = stored.senPerKwh(area, days).copyOf(days);
      spotLevel.ifPresent(level -> Arrays.setAll(sen, at -> scaled(sen[at], level)));
      byArea.put(area, HalfHours.wrap(days.first(), sen));
    }
    return (area, wanted) -> byArea.getOrDefault(area, HalfHours.NONE);
  }

  private static int scaled(int sen, Percent level) {
    return sen == HalfHours.MISSING
        ? sen
        : Formula.of(sen).times(level).round(Rounding.HALF_UP_TO_WHOLE).intValueExact();
  }
}
