package jp.kenshin.kernel.money;

import java.math.BigDecimal;
import java.math.RoundingMode;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** The ways in which supply terms round. Cutting is toward zero; halves go away from zero. */
public enum Rounding implements Labelled {
  CUT_TO_SEN(2, RoundingMode.DOWN, Text.of("銭未満切捨て", "cut to the sen")),
  CUT_TO_YEN(0, RoundingMode.DOWN, Text.of("円未満切捨て", "cut to the yen")),
  HALF_UP_TO_SEN(2, RoundingMode.HALF_UP, Text.of("銭未満四捨五入", "rounded to the sen")),
  HALF_UP_TO_WHOLE(0, RoundingMode.HALF_UP, Text.of("小数点以下四捨五入", "rounded to a whole number")),
  HALF_UP_TO_HUNDRED(-2, RoundingMode.HALF_UP, Text.of("100円未満四捨五入", "rounded to 100 yen"));

  private final int scale;
  private final RoundingMode mode;
  private final Text label;

  Rounding(int scale, RoundingMode mode, Text label) {
    this.scale = scale;
    this.mode = mode;
    this.label = label;
  }

  public BigDecimal apply(BigDecimal exact) {
    return withoutExponent(exact.setScale(scale, mode));
  }

  /** Rounds a quotient without ever writing it out, so nothing is rounded twice. */
  public BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return withoutExponent(dividend.divide(divisor, scale, mode));
  }

  private BigDecimal withoutExponent(BigDecimal rounded) {
    return scale < 0 ? rounded.setScale(0) : rounded;
  }

  @Override
  public Text label() {
    return label;
  }
}
