package jp.kenshin.kernel.charge;

import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kwh;

/** A share of a month by days (日割計算). The ratio is never rounded before use. */
public record Proration(int days, int of) {
  public static final Proration NONE = new Proration(1, 1);

  public boolean isWhole() {
    return days == of;
  }

  public Formula apply(Formula monthly) {
    return isWhole() ? monthly : monthly.times(days).over(of);
  }

  /** A tier's boundary for these days, rounded half up. */
  public Kwh scale(long monthlyKwh) {
    return new Kwh(isWhole() ? monthlyKwh : (2 * monthlyKwh * days + of) / (2L * of));
  }
}
