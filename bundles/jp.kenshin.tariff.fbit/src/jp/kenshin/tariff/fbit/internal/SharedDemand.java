package jp.kenshin.tariff.fbit.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.ContractSize;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.usage.HalfHours;

/**
 * A month's maximum demand on one meter, told apart into the main supply's and the back-up's
 * (§6(1), §14(1)④(ニ)a and b). Both are as metered.
 */
record SharedDemand(Kw main, Kw backup) {
  /**
   * Empty where the back-up counts as unused, because demand stayed within the main contract power.
   *
   * @param read the reading's maximum demand, if it gives one
   * @param history the main supply's demand in the 11 months before, corrected for loss
   */
  static Optional<SharedDemand> of(
      RatingRequest request, Days days, List<BackupUse> uses, Optional<Kw> read, Kw history) {
    int[] wh = request.halfHours().copyOf(days);
    int[] slots = uses.stream().flatMapToInt(use -> use.time().slotsIn(days)).toArray();
    Kw during = HalfHours.demandOf(Arrays.stream(slots).map(slot -> wh[slot]).max().orElse(0));
    Arrays.stream(slots).forEach(slot -> wh[slot] = 0);
    Kw outside = HalfHours.demandOf(Arrays.stream(wh).max().orElse(0));
    // The reading's figure stands for whichever of the two is the month's peak.
    if (during.value() > outside.value()) {
      during = read.orElse(during);
    } else {
      outside = read.orElse(outside);
    }

    Values fields = request.closingFields();
    Loss loss = Loss.of(fields);
    Kw mainPower =
        ContractPower.isAgreed(fields)
            ? new Kw(ContractSize.KW.whole(fields))
            : history.max(loss.correct(outside));
    if (loss.correct(during.max(outside)).value() <= mainPower.value()) {
      return Optional.empty();
    }
    Kw backupPower = Kw.rounded(fields.decimal(BackupFields.POWER));
    long both = mainPower.value() + backupPower.value();
    Kw backup = loss.asMetered(backupPower);
    if (loss.correct(during).value() > both) {
      Kw byRatio =
          Kw.rounded(
              Formula.of(during).times(backupPower).over(both).round(Rounding.HALF_UP_TO_WHOLE));
      backup = stated(uses).orElse(byRatio);
    }
    return Optional.of(
        new SharedDemand(outside.max(new Kw(during.value() - backup.value())), backup));
  }

  /** The back-up's own maximum, where a clerk has recorded it. */
  static Optional<Kw> stated(List<BackupUse> uses) {
    return uses.stream()
        .flatMap(use -> use.values().findDecimal(BackupUse.OWN_DEMAND).stream())
        .map(Kw::rounded)
        .reduce(Kw::max);
  }
}
