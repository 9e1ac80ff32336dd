package jp.kenshin.kernel.demand;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jp.kenshin.kernel.charge.Loss;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.rating.BillingPeriod;
import jp.kenshin.kernel.rating.PastDemand;
import jp.kenshin.kernel.rating.RatingRequest;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** The maximum demand of the 11 bill months before this one, on which measured power rests. */
public record DemandHistory(Kw maximum, Optional<YearMonth> setIn, List<YearMonth> missing) {
  public static final int MONTHS = 11;

  /** A site's history stays with it when it changes supplier; only a new connection has none. */
  public static final Field NEW_CONNECTION =
      Field.of("new_connection", "新設", "new connection", FieldType.YES_NO);

  public static DemandHistory of(RatingRequest request) {
    return before(request.period().billMonth(), request.pastDemand(), request);
  }

  /** The history as it stood for any bill month, from these readings. */
  public static DemandHistory before(
      YearMonth month, List<PastDemand> readings, RatingRequest request) {
    boolean isNew = request.closingFields().isYes(NEW_CONNECTION);
    boolean[] known = new boolean[MONTHS + 1];
    long largest = 0;
    Optional<YearMonth> setIn = Optional.empty();
    for (PastDemand past : readings) {
      int ago = monthsBetween(past.billMonth(), month);
      Kw maximum = past.maximum();
      boolean counts = !isNew || !past.days().last().isBefore(request.contractStart());
      if (maximum != null && counts && ago >= 0 && ago <= MONTHS) {
        known[ago] = true;
        if (maximum.value() >= largest) {
          largest = maximum.value();
          setIn = Optional.of(past.billMonth());
        }
      }
    }
    int oldest = isNew ? Math.min(MONTHS, monthsSinceFirstBill(month, request)) : MONTHS;
    List<YearMonth> missing = new ArrayList<>();
    for (int ago = oldest; ago > 0; ago--) {
      if (!known[ago]) {
        missing.add(month.minusMonths(ago));
      }
    }
    return new DemandHistory(
        Loss.of(request.closingFields()).correct(new Kw(largest)), setIn, missing);
  }

  /** What the bill says where months are missing. */
  Text gap() {
    Labelled months =
        () ->
            Text.plain(missing.stream().map(YearMonth::toString).collect(Collectors.joining(", ")));
    return Text.of(
        "{0} 分の最大需要電力の実績がないため、ある実績だけで契約電力を定めました",
        "The demand history is missing for {0}, so the contract power rests on the months that are known",
        months);
  }

  /** Counts the periods back to the contract's start, taking each as a month. */
  private static int monthsSinceFirstBill(YearMonth month, RatingRequest request) {
    BillingPeriod period = request.period();
    if (period.isFirst()) {
      return 0;
    }
    long whole =
        ChronoUnit.MONTHS.between(request.contractStart().plusDays(1), period.days().first());
    return (int) whole + 1 - monthsBetween(month, period.billMonth());
  }

  private static int monthsBetween(YearMonth earlier, YearMonth later) {
    return (later.getYear() - earlier.getYear()) * 12
        + later.getMonthValue()
        - earlier.getMonthValue();
  }
}
