package jp.kenshin.tariff.fbit.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.Holds;
import jp.kenshin.kernel.charge.Metering;
import jp.kenshin.kernel.charge.Usage;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.demand.DemandHistory;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.PastDemand;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/**
 * A period's meter data told apart into the main supply's and the back-up's (§14(1)④(ニ)).
 *
 * @param main the request with the back-up's energy and demand taken out
 * @param uses the back-up's energy, corrected for loss; empty if it counts as unused
 * @param demand the back-up's maximum demand, corrected for loss
 */
record BackupSplit(RatingRequest main, List<Drawn> uses, Kw demand) {
  /** The energy of one use, and how it was found. */
  record Drawn(BackupUse use, Kwh kwh, Text working) {}

  static BackupSplit of(RatingRequest request) {
    List<BackupUse> all = BackupUse.all(request);
    if (all.isEmpty()) {
      return new BackupSplit(request, List.of(), new Kw(0));
    }
    Days days = request.period().days();
    RatingRequest net =
        request.metered(request.reading(), request.halfHours(), pastDemand(request, all));
    // A use on its own meter is billed whole with the period in which it began.
    List<BackupUse> apart =
        all.stream()
            .filter(use -> !use.sharesTheMeter() && days.contains(use.event().first()))
            .toList();
    List<BackupUse> shared = sharing(all, days);
    Interval.requireApart(shared.stream().map(BackupUse::event).toList(), days);
    BackupSplit split =
        shared.isEmpty() ? new BackupSplit(net, List.of(), new Kw(0)) : sameMeter(net, shared, all);
    List<Drawn> uses = new ArrayList<>(split.uses());
    for (BackupUse use : apart) {
      uses.add(
          new Drawn(
              use,
              Kwh.rounded(use.values().decimal(BackupUse.OWN_KWH)),
              Text.of("別計量", "on its own meter")));
    }
    return new BackupSplit(
        split.main(), uses, split.demand().max(SharedDemand.stated(apart).orElse(new Kw(0))));
  }

  private static BackupSplit sameMeter(
      RatingRequest request, List<BackupUse> uses, List<BackupUse> all) {
    Days days = request.period().days();
    MeterReading reading = request.reading();
    Usage usage = Metering.of(request, note -> {}, flag -> {});
    int[] wh = usage.halfHours().copyOf(days);
    BigDecimal readKw = reading.maxKw();
    Optional<Kw> read = readKw == null ? Optional.empty() : Optional.of(Kw.rounded(readKw));
    Optional<SharedDemand> found =
        SharedDemand.of(request, days, uses, read, DemandHistory.of(request).maximum());
    if (found.isEmpty()) {
      return new BackupSplit(request, List.of(), new Kw(0));
    }
    SharedDemand demand = found.get();
    Baseline baseline =
        Coded.parse(Baseline.class, request.closingFields().text(BackupFields.BASELINE));
    int[] bands = Baseline.bandsOf(request, days);
    List<Drawn> drawn = new ArrayList<>();
    long taken = 0;
    for (BackupUse use : uses) {
      int[] slots = use.time().slotsIn(days).toArray();
      long[] means = baseline.meanWh(request, use, all);
      long[] above =
          Arrays.stream(slots).mapToLong(slot -> wh[slot] - means[bands[slot]]).toArray();
      long metered = Arrays.stream(slots).mapToLong(slot -> wh[slot]).sum();
      long net =
          use.values().isYes(BackupUse.BY_THE_HOUR)
              ? hourByHour(slots, above)
              : Arrays.stream(above).sum();
      long cap = demand.backup().value() * 500 * slots.length;
      Kwh kwh = Kwh.ofWh(Math.max(0, Math.min(net, cap)));
      takeOut(wh, slots, above, Math.min(metered, kwh.value() * 1000));
      taken += kwh.value();
      drawn.add(new Drawn(use, usage.loss().correct(kwh), working(metered, net, cap, baseline)));
    }
    BigDecimal readKwh = reading.kwh();
    boolean readingStands = readKwh != null && request.period().read().equals(days);
    Kwh total =
        readKwh != null && readingStands ? Kwh.rounded(readKwh) : Kwh.ofWh(usage.meteredWh());
    MeterReading main =
        new MeterReading(
            BigDecimal.valueOf(Math.max(0, total.value() - taken)),
            demand.main().decimal(),
            reading.powerFactor(),
            reading.extras());
    return new BackupSplit(
        request.metered(main, HalfHours.wrap(days.first(), wh), request.pastDemand()),
        drawn,
        usage.loss().correct(demand.backup()));
  }

  /** (ニ)d: an hour below its baseline takes nothing from the others. */
  private static long hourByHour(int[] slots, long[] above) {
    long sum = 0;
    long hour = 0;
    for (int at = 0; at < slots.length; at++) {
      hour += above[at];
      if (slots[at] % 2 == 1 || at == slots.length - 1) {
        sum += Math.max(0, hour);
        hour = 0;
      }
    }
    return sum;
  }

  /**
   * Takes the back-up's energy from each half-hour in proportion to what lay above its baseline.
   */
  private static void takeOut(int[] wh, int[] slots, long[] above, long backupWh) {
    long weightLeft = Arrays.stream(above).filter(value -> value > 0).sum();
    long left = backupWh;
    for (int at = 0; at < slots.length; at++) {
      if (above[at] > 0) {
        long share = Math.min(wh[slots[at]], Math.multiplyExact(left, above[at]) / weightLeft);
        wh[slots[at]] -= (int) share;
        left -= share;
        weightLeft -= above[at];
      }
    }
  }

  /** Earlier months count towards measured contract power without what the back-up drew. */
  private static List<PastDemand> pastDemand(RatingRequest request, List<BackupUse> all) {
    Values fields = request.closingFields();
    if (ContractPower.isAgreed(fields) || !fields.has(BackupFields.POWER)) {
      return request.pastDemand();
    }
    List<PastDemand> net = new ArrayList<>();
    for (PastDemand past : request.pastDemand()) {
      List<BackupUse> uses = sharing(all, past.days());
      Kw metered = past.maximum();
      if (metered == null || uses.isEmpty()) {
        net.add(past);
      } else if (!request.halfHours().covers(past.days())) {
        throw Holds.halfHours(request.halfHours(), past.days());
      } else {
        Kw history = DemandHistory.before(past.billMonth(), net, request).maximum();
        Optional<SharedDemand> shared =
            SharedDemand.of(request, past.days(), uses, Optional.of(metered), history);
        net.add(
            new PastDemand(
                past.billMonth(), past.days(), shared.isPresent() ? shared.get().main() : metered));
      }
    }
    return net;
  }

  private static List<BackupUse> sharing(List<BackupUse> all, Days days) {
    return all.stream().filter(use -> use.sharesTheMeter() && use.touches(days)).toList();
  }

  private static Text working(long metered, long net, long cap, Baseline baseline) {
    return Text.of(
        "供給時間中の計量値 {0} − 基準（{1}）{2}、上限 {3}",
        "{0} metered in that time − a baseline ({1}) of {2}, at most {3}",
        kwh(metered),
        baseline,
        kwh(metered - net),
        kwh(cap));
  }

  private static Quantity kwh(long wh) {
    return Quantity.of(BigDecimal.valueOf(wh, 3).stripTrailingZeros(), "kWh");
  }
}
