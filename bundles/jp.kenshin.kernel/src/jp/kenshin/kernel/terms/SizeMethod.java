package jp.kenshin.kernel.terms;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** The grid operators' common methods for the size of a low-voltage contract. */
public final class SizeMethod {
  private static final BigDecimal ROOT_OF_THREE = new BigDecimal("1.732");
  private static final List<Integer> BAND_WIDTHS = List.of(6, 14, 30);
  private static final List<Integer> LIGHTING_PERCENT = List.of(95, 85, 75, 65);
  private static final List<Integer> POWER_PERCENT = List.of(100, 90, 80, 70);

  /** How a site is wired. Three-wire single phase counts as 200 V. */
  public enum Wiring implements Coded {
    SINGLE_100("単相2線式 100V", "single phase, two wires, 100 V", 100),
    SINGLE_200("単相2線式 200V・単相3線式", "single phase, 200 V or three wires", 200),
    THREE_PHASE("三相3線式 200V", "three phase, 200 V", 200);

    private final Text label;
    private final int volts;

    Wiring(String ja, String en, int volts) {
      this.label = Text.of(ja, en);
      this.volts = volts;
    }

    @Override
    public Text label() {
      return label;
    }
  }

  private SizeMethod() {}

  /** From the main breaker (契約主開閉器): kVA, or kW for three-phase power. */
  public static Worked ofBreaker(BigDecimal amperes, Wiring wiring) {
    Formula rating = Formula.of(Quantity.of(amperes, "A")).times(Quantity.of(wiring.volts, "V"));
    return wiring == Wiring.THREE_PHASE
        ? new Worked(rating.times(Formula.of(ROOT_OF_THREE)).over(1000), "kW")
        : new Worked(rating.over(1000), "kVA");
  }

  /** From the inputs of lighting and small appliances (契約負荷設備), in kVA. */
  public static Worked ofLighting(List<BigDecimal> inputs) {
    BigDecimal total = inputs.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return new Worked(tapered(total, LIGHTING_PERCENT, "kVA"), "kVA");
  }

  /** From the inputs of motors, in kW: the largest two count in full, two at 95%, others at 90%. */
  public static Worked ofPower(List<BigDecimal> inputs) {
    List<BigDecimal> largestFirst = inputs.stream().sorted(Comparator.reverseOrder()).toList();
    BigDecimal total = BigDecimal.ZERO;
    for (int rank = 0; rank < largestFirst.size(); rank++) {
      Percent counted = Percent.of(100 - 5L * Math.min(rank / 2, 2));
      total = total.add(largestFirst.get(rank).multiply(counted.decimal()));
    }
    return new Worked(tapered(total, POWER_PERCENT, "kW"), "kW");
  }

  private static Formula tapered(BigDecimal total, List<Integer> percents, String unit) {
    List<Formula> bands = new ArrayList<>();
    BigDecimal left = total;
    for (int band = 0; band == 0 || left.signum() > 0; band++) {
      BigDecimal part =
          band < BAND_WIDTHS.size() ? left.min(BigDecimal.valueOf(BAND_WIDTHS.get(band))) : left;
      bands.add(Formula.of(Quantity.of(part, unit)).times(Percent.of(percents.get(band))));
      left = left.subtract(part);
    }
    return bands.stream().reduce(Formula::plus).orElseThrow();
  }
}
