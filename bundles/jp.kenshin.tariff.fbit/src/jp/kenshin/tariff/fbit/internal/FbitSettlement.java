package jp.kenshin.tariff.fbit.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.terms.Acceleration;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.FraudPenalty;
import jp.kenshin.kernel.terms.PassThrough;
import jp.kenshin.kernel.terms.PassThrough.Cost;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/**
 * Late notice and fraud (§30), insolvency (§19(3)), short-term power (§36) and what is passed on.
 */
final class FbitSettlement implements SettlementTerms {
  static final Acceleration INSOLVENCY = new Acceleration(7, Clause.of("§19(3)"));

  private static final int MONTHS_FOR_LATE_NOTICE = 3;

  @Override
  public List<Field> closingFields() {
    return TemporarySupply.PRICES;
  }

  @Override
  public Ruling closing(ContractHistory history, Ending ending) {
    if (!ending.reason().isCustomersChoice()) {
      return Ruling.NOTHING;
    }
    boolean late = !ending.isAgreed() && FbitContracts.isLate(history.agreement(), ending);
    return (late ? lateNotice(history, ending.day()) : Ruling.NOTHING)
        .and(TemporarySupply.ending(history, ending.day()).settleIfPriced(ending.given()));
  }

  @Override
  public boolean isEarlyReduction(ContractHistory history, LocalDate day) {
    return DeclaredSize.direction(history.before(day).fields(), history.on(day).fields()) < 0
        && TemporarySupply.reduced(history, day).exists();
  }

  @Override
  public List<Field> reductionFields() {
    return TemporarySupply.PRICES;
  }

  @Override
  public Ruling reduction(ContractHistory history, LocalDate day, Values given) {
    return TemporarySupply.reduced(history, day).settle(given);
  }

  @Override
  public Optional<Acceleration> insolvency() {
    return Optional.of(INSOLVENCY);
  }

  @Override
  public Optional<FraudPenalty> fraud() {
    return Optional.of(new FraudPenalty(3, 6, false, Clause.of("§30")));
  }

  @Override
  public Optional<AgreedUsage> failedMeter() {
    return Optional.of(AgreedUsage.byAgreement("§17(5)"));
  }

  @Override
  public List<PassThrough> passThrough() {
    return List.of(
        PassThrough.price(Cost.ANCILLARY, "§26(2)"),
        PassThrough.damages(Cost.DAMAGE, "§35"),
        PassThrough.price(Cost.SETTLEMENT, "§38, §39"),
        PassThrough.price(Cost.WORKS, "§43(1)"),
        PassThrough.price(Cost.ABANDONED_WORKS, "§43(2)"),
        PassThrough.price(Cost.METER_MOVE, "§44(4)"));
  }

  @Override
  public Optional<Clause> compensation() {
    return Optional.of(Clause.of("§33(1)"));
  }

  static Price basicPrice(Values fields) {
    return new Price(fields.decimal(FbitFields.BASIC_PRICE));
  }

  private static Ruling lateNotice(ContractHistory history, LocalDate end) {
    Clause clause = Clause.of("§30(4)");
    return monthlyBasic(history, end)
        .map(basic -> basic.times(Percent.of(50)).times(MONTHS_FOR_LATE_NOTICE))
        .map(
            sum ->
                new WorkedCharge(
                    Text.of("解約通知の遅れの違約金", "Penalty for late notice"),
                    sum,
                    TaxTreatment.NONE,
                    clause))
        .map(penalty -> Ruling.of(ChargeKind.EARLY_TERMINATION, penalty))
        .orElseGet(
            () ->
                Ruling.note(
                    clause,
                    Text.of(
                        "違約金は、請求書で契約電力がわかってから算定します",
                        "the penalty can be worked out once an invoice gives the contract power")));
  }

  /** That of the last normal month; before there is one, the price × the contract power. */
  private static Optional<Formula> monthlyBasic(ContractHistory history, LocalDate end) {
    Values fields = history.before(end).fields();
    return history
        .lastWholeBill()
        .map(bill -> Formula.of(bill.sum(LineKind.BASIC)))
        .or(
            () ->
                DeclaredSize.of(fields)
                    .map(Kw::rounded)
                    .or(history::lastContractPower)
                    .map(power -> Formula.of(basicPrice(fields)).times(power)));
  }
}
