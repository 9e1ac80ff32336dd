package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import java.util.function.Consumer;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/** Settles a period's kWh between the reading and the half-hours. */
public final class Metering {
  private static final long TOLERANCE_KWH = 1;

  private Metering() {}

  /**
   * The billed days' usage, corrected for loss.
   *
   * @param notes takes what the customer should be told
   * @param flags takes what a clerk should review
   */
  public static Usage of(RatingRequest request, Consumer<Text> notes, Consumer<Text> flags) {
    Days days = request.period().days();
    HalfHours.Totals totals = request.halfHours().totals(days);
    Kwh metered =
        totals == null
            ? fromReading(request, flags)
            : fromHalfHours(request, Kwh.ofWh(totals.sum()));
    Loss loss = Loss.of(request.closingFields());
    if (!loss.isNone()) {
      notes.accept(loss.explain(metered));
    }
    return new Usage(days, loss.correct(metered), request.halfHours(), totals, loss);
  }

  private static Kwh fromHalfHours(RatingRequest request, Kwh sum) {
    BigDecimal given = request.reading().kwh();
    if (given == null) {
      return sum;
    }
    Kwh read = Kwh.rounded(given);
    if (Math.abs(read.value() - sum.value()) <= TOLERANCE_KWH) {
      return read;
    }
    BillingPeriod period = request.period();
    if (period.read().equals(period.days())) {
      throw contradiction(period.days(), read, sum);
    }
    // The reading also holds days outside the contract; only the half-hours can tell them apart.
    requireAgreement(request, read);
    return sum;
  }

  private static Kwh fromReading(RatingRequest request, Consumer<Text> flags) {
    BillingPeriod period = request.period();
    Days days = period.days();
    BigDecimal given = request.reading().kwh();
    if (given == null) {
      throw Holds.halfHours(request.halfHours(), days);
    }
    Kwh read = Kwh.rounded(given);
    if (request.halfHours().hasAny(days)) {
      requireAgreement(request, read);
      flags.accept(
          Text.of(
              "30 分値に欠けがあるため（{0}）、検針値で算定しました",
              "Half-hours are missing for {0}, so the reading was billed",
              Holds.missingDays(request.halfHours(), days)));
    }
    if (period.read().equals(days)) {
      return read;
    }
    Formula share = Formula.of(read).times(days.count()).over(period.read().count());
    flags.accept(
        Text.of(
            "検針期間 {0} に契約期間外の日があり 30 分値もないため、日数で按分しました: {1}",
            "The reading for {0} reaches outside the contract and has no half-hours, so it was shared by days: {1}",
            period.read(),
            share.explain(Rounding.HALF_UP_TO_WHOLE)));
    return Kwh.rounded(share.round(Rounding.HALF_UP_TO_WHOLE));
  }

  /** Half-hours with gaps may fall short of their reading, but can never exceed it. */
  private static void requireAgreement(RatingRequest request, Kwh read) {
    Days days = request.period().read();
    Kwh known = Kwh.ofWh(request.halfHours().sumOfKnown(days));
    long over = known.value() - read.value();
    if (over > TOLERANCE_KWH || over < -TOLERANCE_KWH && request.halfHours().covers(days)) {
      throw contradiction(days, read, known);
    }
  }

  private static MissingInput contradiction(Days days, Kwh read, Kwh sum) {
    return new MissingInput(
        MissingInput.Input.READING,
        Text.of(
            "{0} の検針値 {1} と 30 分値の合計 {2} の差が 1 kWh を超えています。どちらかを訂正してください",
            "The reading for {0} says {1} but its half-hours add up to {2}; correct one of them",
            days,
            read,
            sum));
  }
}
