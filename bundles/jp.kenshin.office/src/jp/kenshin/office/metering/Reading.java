package jp.kenshin.office.metering;

import java.math.BigDecimal;
import java.time.YearMonth;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.intake.CommonFields;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A metering period's reading.
 *
 * @param billMonth as given, or else the month of the closing date
 * @param importId the import that it came from, or 0
 */
public record Reading(
    SupplyPoint point,
    Days days,
    YearMonth billMonth,
    boolean isMonthGiven,
    MeterReading figures,
    long importId) {

  /** A longer period is a slip of the pen: it would be charged one month's basic charge. */
  public static final int LONGEST_DAYS = 93;

  /** As a row of the readings file. */
  public Values row() {
    return figures
        .extras()
        .with(
            Values.of(
                CommonFields.SUPPLY_POINT.name(), point.number(),
                ReadingIntake.FROM.name(), days.first().toString(),
                ReadingIntake.TO.name(), days.last().toString(),
                ReadingIntake.BILL_MONTH.name(), isMonthGiven ? billMonth.toString() : "",
                ReadingIntake.KWH.name(), plain(figures.kwh()),
                ReadingIntake.MAX_KW.name(), plain(figures.maxKw()),
                ReadingIntake.POWER_FACTOR.name(), plain(figures.powerFactor())));
  }

  public Reading with(MeterReading other) {
    return new Reading(point, days, billMonth, isMonthGiven, other, 0);
  }

  private static String plain(@Nullable BigDecimal number) {
    return number == null ? "" : number.stripTrailingZeros().toPlainString();
  }
}
