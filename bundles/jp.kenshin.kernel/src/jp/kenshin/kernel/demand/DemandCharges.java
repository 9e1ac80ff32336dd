package jp.kenshin.kernel.demand;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.charge.Holds;
import jp.kenshin.kernel.charge.MonthlyCharge;
import jp.kenshin.kernel.charge.PowerFactor;
import jp.kenshin.kernel.charge.Segment;
import jp.kenshin.kernel.charge.Worksheet;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.rating.Line;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.rating.Part;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** The charges by contract power: basic, with the month's power factor, and excess demand. */
public final class DemandCharges {
  private static final Formula EXCESS_FACTOR = Formula.of(new BigDecimal("1.5"));

  private final Worksheet sheet;
  private final ContractPower power;
  private final Optional<PowerFactor> powerFactor;

  /** Settles the month's demand and power factor, or holds the bill for the one that is missing. */
  public DemandCharges(Worksheet sheet) {
    this.sheet = sheet;
    this.power = new ContractPower(sheet);
    BigDecimal read = sheet.request().reading().powerFactor();
    if (read == null && !sheet.isUnused()) {
      throw Holds.reading(Text.of("力率", "power factor"), "power_factor", sheet.period().days());
    }
    this.powerFactor =
        read == null || sheet.isUnused() ? Optional.empty() : Optional.of(PowerFactor.of(read));
    Part last = sheet.request().parts().get(sheet.request().parts().size() - 1);
    Days lastDay = new Days(last.days().last(), last.days().last());
    sheet.restsOn(
        new Demand(
            power.maximum(),
            power.of(new Part(lastDay, last.plan(), last.fields())),
            powerFactor.isPresent() ? Percent.of(powerFactor.get().percent()) : null));
  }

  public ContractPower power() {
    return power;
  }

  /** Price × kW × (185 − power factor) ÷ 100; at no use, half, without the power factor. */
  public MonthlyCharge basic(Segment segment, Price price, Clause clause) {
    MonthlyCharge charge =
        MonthlyCharge.basic(power.of(segment.part()), price, clause)
            .noting(power.source(segment.part()));
    return sheet.isUnused() ? charge.halvedForNoUse() : withPowerFactor(charge);
  }

  public MonthlyCharge withPowerFactor(MonthlyCharge charge) {
    return powerFactor.map(factor -> factor.perPoint(charge)).orElse(charge);
  }

  /**
   * Adds the month's one charge for demand above an agreed contract power (契約超過金). In a split
   * period it is that of the segment that went furthest over; without half-hours nobody can say
   * when the peak was, so it is measured against the largest contract power.
   */
  public void addExcess(
      List<Segment> segments, Function<Segment, Price> basicPrice, Clause clause) {
    boolean byHalfHours = segments.size() > 1 && sheet.usage().hasHalfHours();
    Segment chosen = segments.get(0);
    long excess = byHalfHours ? Long.MIN_VALUE : Long.MAX_VALUE;
    for (Segment segment : segments) {
      Kw demand = byHalfHours ? power.maximumOn(segment.days()) : power.maximum();
      long over = demand.value() - power.of(segment.part()).value();
      if (byHalfHours ? over > excess : over < excess) {
        chosen = segment;
        excess = over;
      }
    }
    if (excess > 0 && ContractPower.isAgreed(chosen.fields())) {
      Kw agreed = power.of(chosen.part());
      addExcess(
          Text.of("契約超過金", "Excess demand"),
          new Kw(agreed.value() + excess),
          agreed,
          basicPrice.apply(chosen),
          clause);
    }
  }

  /** Excess kW × price × the power factor's multiplier × 1.5, never prorated. */
  public void addExcess(Text label, Kw demand, Kw agreed, Price price, Clause clause) {
    Text over =
        Text.of(
            "最大需要電力 {0} が契約電力 {1} を超過",
            "maximum demand of {0} is above the contract power of {1}", demand, agreed);
    Kw excess = new Kw(demand.value() - agreed.value());
    MonthlyCharge charge =
        new MonthlyCharge(Line.of(LineKind.EXCESS_DEMAND, label, excess, price, clause));
    sheet.add(withPowerFactor(charge).times(EXCESS_FACTOR, over).line());
    sheet.flag(Text.of("{0}しました", "The {0}", over));
  }
}
