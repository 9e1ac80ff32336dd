package jp.kenshin.kernel.terms;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Quantity;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The ways in which terms fix the usage of a period that a failed meter did not measure (協定). */
public record AgreedUsage(List<Method> methods, Clause clause) {
  private static final int FEWEST_DAYS_OF_A_NEW_METER = 10;

  /** One way of fixing the usage. */
  public enum Method implements Coded {
    LAST_MONTH("前月の使用電力量", "last month's usage"),
    LAST_YEAR("前年同月の使用電力量", "the same month last year"),
    THREE_MONTHS("前3か月の使用電力量", "the three months before"),
    LOAD_HOURS("負荷設備の容量と使用時間", "the load and its hours"),
    NEW_METER("取替後の計量器", "the replacement meter"),
    CHECK_METER("参考計量器", "a check meter"),
    METER_ERROR("誤差率による修正", "correcting the meter's error"),
    FIGURE("協議または一般送配電事業者が定めた値", "a figure agreed, or given by the grid operator");

    private final Text label;

    Method(String ja, String en) {
      label = Text.of(ja, en);
    }

    @Override
    public Text label() {
      return label;
    }
  }

  /** An appliance's input in kW, and the hours for which it ran. */
  public record Load(BigDecimal kw, BigDecimal hours) {}

  /** For terms that give no method, and leave the figure to be agreed. */
  public static AgreedUsage byAgreement(String clause) {
    return new AgreedUsage(List.of(Method.FIGURE), Clause.of(clause));
  }

  public void require(Method method) {
    if (!methods.contains(method)) {
      throw Refusal.under(
          clause,
          Text.of(
              "この方法は使えません。次のいずれかにしてください: {0}",
              "the terms do not have this method; use one of: {0}",
              methods.stream().map(Method::code).collect(Collectors.joining(", "))));
    }
  }

  /** Earlier usage, scaled by days; where the contract's size changed, by days × size. */
  public Worked fromPast(Kwh past, List<Days> measured, Days failed, ContractHistory history) {
    List<Days> all = Stream.concat(measured.stream(), Stream.of(failed)).toList();
    List<BigDecimal> sizes = sizes(all, history).distinct().toList();
    boolean bySize = sizes.size() > 1 && sizes.stream().allMatch(size -> size.signum() > 0);
    return new Worked(
        Formula.of(past)
            .over(weight(measured, history, bySize))
            .times(weight(List.of(failed), history, bySize)),
        "kWh");
  }

  public Worked fromLoads(List<Load> loads) {
    return new Worked(
        loads.stream()
            .map(l -> Formula.of(Quantity.of(l.kw(), "kW")).times(Quantity.of(l.hours(), "h")))
            .reduce(Formula::plus)
            .orElse(Formula.of(0)),
        "kWh");
  }

  public Worked fromNewMeter(BigDecimal kwh, long days, Days failed) {
    if (days < FEWEST_DAYS_OF_A_NEW_METER) {
      throw Refusal.under(
          clause,
          Text.of(
              "取替後の計量器で {0} 日以上計量している必要があります",
              "the replacement meter must have run for at least {0} days",
              FEWEST_DAYS_OF_A_NEW_METER));
    }
    return new Worked(Formula.of(Quantity.of(kwh, "kWh")).over(days).times(failed.count()), "kWh");
  }

  /** The error is positive for a meter that runs fast. */
  public Worked corrected(BigDecimal meteredKwh, Percent error) {
    Formula ratio = Formula.of(Percent.of(100)).plus(error);
    return new Worked(Formula.of(Quantity.of(meteredKwh, "kWh")).over(ratio), "kWh");
  }

  private static Formula weight(List<Days> periods, ContractHistory history, boolean bySize) {
    return bySize
        ? Formula.of(sizes(periods, history).reduce(BigDecimal.ZERO, BigDecimal::add))
        : Formula.of(periods.stream().mapToLong(Days::count).sum());
  }

  private static Stream<BigDecimal> sizes(List<Days> periods, ContractHistory history) {
    return periods.stream()
        .flatMap(days -> days.each().stream())
        .map(day -> DeclaredSize.of(history.on(day).fields()).orElse(BigDecimal.ZERO));
  }
}
