package jp.kenshin.kernel.charge;

import java.math.BigDecimal;
import java.util.List;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.text.Text;

/**
 * The correction for a meter at another voltage than the supply (損失率による修正).
 *
 * @param hundredths the multiplier in hundredths of a percent: 10,300 adds 3%
 */
public record Loss(long hundredths) {
  public static final Field METERED =
      Field.choice(
          "metering_voltage",
          "計量電圧",
          "metering voltage",
          List.of(
              Choice.of("below", "供給電圧より低い", "below the supply voltage"),
              Choice.of("above", "供給電圧より高い", "above the supply voltage")));
  public static final Field PERCENT =
      Field.of("loss_percent", "損失率（%）", "loss rate (%)", FieldType.DECIMAL).between("0", "20");

  static final long WHOLE = 10_000;
  public static final Loss NONE = new Loss(WHOLE);

  private static final BigDecimal USUAL_PERCENT = BigDecimal.valueOf(3);

  /** A meter below the supply voltage misses the transformer's loss, so its figures go up. */
  public static Loss of(Values fields) {
    if (!fields.has(METERED) && !fields.has(PERCENT)) {
      return NONE;
    }
    BigDecimal percent = fields.findDecimal(PERCENT).orElse(USUAL_PERCENT);
    long loss = Rounding.HALF_UP_TO_WHOLE.apply(percent.movePointRight(2)).longValueExact();
    return new Loss("below".equals(fields.text(METERED)) ? WHOLE + loss : WHOLE - loss);
  }

  /** Refuses a loss rate that does not say which way it corrects, or that is too fine. */
  public static List<Finding> check(Values fields) {
    if (fields.has(PERCENT) && !fields.has(METERED)) {
      return List.of(Findings.neededWith(METERED, PERCENT));
    }
    if (fields.has(PERCENT) && fields.decimal(PERCENT).stripTrailingZeros().scale() > 2) {
      return List.of(
          Findings.error(PERCENT, Text.of("小数第 2 位までにしてください", "give at most two decimals")));
    }
    return List.of();
  }

  public boolean isNone() {
    return hundredths == WHOLE;
  }

  public Kwh correct(Kwh metered) {
    return new Kwh(correct(metered.value()));
  }

  public Kw correct(Kw metered) {
    return new Kw(correct(metered.value()));
  }

  /** What the meter shows for a power at the supply voltage. */
  public Kw asMetered(Kw supplied) {
    return new Kw((supplied.value() * WHOLE + hundredths / 2) / hundredths);
  }

  Text explain(Kwh metered) {
    return Text.of(
        "計量電圧が供給電圧と異なるため、使用電力量と最大需要電力を損失率で修正しました: {0}",
        "The meter is at another voltage, so energy and demand are corrected for loss: {0}",
        Formula.of(metered)
            .times(new Percent(BigDecimal.valueOf(hundredths, 2)))
            .explain(Rounding.HALF_UP_TO_WHOLE));
  }

  private long correct(long metered) {
    return (metered * hundredths + WHOLE / 2) / WHOLE;
  }
}
