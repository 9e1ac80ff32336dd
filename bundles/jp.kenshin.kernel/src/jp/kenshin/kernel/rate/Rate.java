package jp.kenshin.kernel.rate;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.Voltage;
import org.eclipse.jdt.annotation.Nullable;

/** A rate's value from one month to another, both included. No area or voltage means all. */
public record Rate(
    String name,
    @Nullable Area area,
    @Nullable Voltage voltage,
    YearMonth from,
    YearMonth to,
    BigDecimal value) {

  public boolean covers(YearMonth month) {
    return !month.isBefore(from) && !month.isAfter(to);
  }

  public boolean appliesTo(Area where, Voltage level) {
    return (area == null || area == where) && (voltage == null || voltage == level);
  }

  public long months() {
    return from.until(to, ChronoUnit.MONTHS) + 1;
  }
}
