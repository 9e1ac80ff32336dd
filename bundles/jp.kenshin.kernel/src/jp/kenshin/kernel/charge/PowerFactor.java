package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.text.Text;

/** A power factor (力率) in whole percent, and what it does to a basic charge. */
public record PowerFactor(long percent) {
  private static final long STANDARD = 85;

  /** Rounds half up. */
  public static PowerFactor of(BigDecimal percent) {
    return new PowerFactor(Rounding.HALF_UP_TO_WHOLE.apply(percent).longValueExact());
  }

  /** 1% off for each point above 85, and 1% more for each below. */
  public MonthlyCharge perPoint(MonthlyCharge charge) {
    return charge.times(Formula.of(100 + STANDARD).minus(Formula.of(percent)).over(100), note());
  }

  /** One step off above 85, and one step more below. */
  public MonthlyCharge stepped(MonthlyCharge charge, long stepPercent) {
    long step = Long.signum(STANDARD - percent) * stepPercent;
    return step == 0 ? charge : charge.times(Formula.of(Percent.of(100 + step)), note());
  }

  private Text note() {
    return Text.of("力率 {0}%", "power factor {0}%", percent);
  }
}
