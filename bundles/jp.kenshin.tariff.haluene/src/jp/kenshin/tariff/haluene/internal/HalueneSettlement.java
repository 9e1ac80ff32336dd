package jp.kenshin.tariff.haluene.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jp.kenshin.kernel.demand.ContractPower;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.FraudPenalty;
import jp.kenshin.kernel.terms.PassThrough;
import jp.kenshin.kernel.terms.PassThrough.Cost;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.terms.ShortTermUse;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** Leaving early (§9-3), the short-term surcharge (§23), fraud (§26) and what is passed on. */
final class HalueneSettlement implements SettlementTerms {
  private static final int MONTHS_OF_PENALTY = 3;
  static final Percent SURCHARGE = Percent.of(20);
  private static final BigDecimal AGREED_FROM_KW = BigDecimal.valueOf(ContractPower.AGREED_FROM_KW);
  private static final Clause EXEMPTIONS = Clause.of("§23-4");
  private static final Field CONTINUED =
      Field.of(
              "continued_kw",
              "他事業者を含め1年以上継続する契約電力",
              "Power that lasts a year, other suppliers included",
              FieldType.INTEGER)
          .between("0", "1000000");

  @Override
  public List<Field> closingFields() {
    return List.of(CONTINUED, BreachPenalty.COSTS);
  }

  @Override
  public Ruling closing(ContractHistory history, Ending ending) {
    Ruling penalty =
        switch (ending.reason()) {
          case CUSTOMER, MOVE, VACATED, DISASTER -> earlyTermination(history, ending.day());
          case BREACH -> new BreachPenalty(history, ending).ruling();
          case EXPIRY, ANTISOCIAL, RETAILER, RETAILER_BREACH -> Ruling.NOTHING;
        };
    boolean ownDoing =
        ending.reason() == EndReason.RETAILER || ending.reason() == EndReason.RETAILER_BREACH;
    String clause =
        ending.day().isBefore(history.agreement().firstAnniversary()) ? "§23-2" : "§23-3";
    return ownDoing
        ? penalty
        : penalty.and(surcharge(history, ending.day(), BigDecimal.ZERO, ending.given(), clause));
  }

  @Override
  public boolean isEarlyReduction(ContractHistory history, LocalDate day) {
    return use(history, day, size(history, day).apply(history.on(day).fields())).exists();
  }

  @Override
  public List<Field> reductionFields() {
    return List.of(CONTINUED);
  }

  @Override
  public Ruling reduction(ContractHistory history, LocalDate day, Values given) {
    return surcharge(
        history, day, size(history, day).apply(history.on(day).fields()), given, "§23-1");
  }

  @Override
  public Optional<FraudPenalty> fraud() {
    return Optional.of(new FraudPenalty(3, 6, true, Clause.of("§26")));
  }

  @Override
  public Optional<AgreedUsage> failedMeter() {
    return Optional.of(AgreedUsage.byAgreement("§20-1"));
  }

  @Override
  public List<PassThrough> passThrough() {
    return List.of(
        PassThrough.damages(Cost.GRID_PENALTY, "§24"),
        PassThrough.damages(Cost.DAMAGE, "§25"),
        PassThrough.price(Cost.WORKS, "§21, §29"),
        PassThrough.price(Cost.SETTLEMENT, "§38, §39"));
  }

  @Override
  public Optional<Clause> compensation() {
    return Optional.of(Clause.of("§33-3"));
  }

  @Override
  public Optional<WorkedCharge> compensationCap(ContractHistory history) {
    Text label = Text.of("賠償の上限（直近1か月分の基本料金）", "Limit of compensation (last month's basic charge)");
    return Optional.of(
        new WorkedCharge(label, basicCharges(history, 1), TaxTreatment.NONE, Clause.of("§33-3")));
  }

  private static Ruling earlyTermination(ContractHistory history, LocalDate end) {
    Clause clause = Clause.of("§9-3");
    if (HalueneContracts.isFreeToLeave(history.agreement(), end)) {
      return Ruling.note(clause, Text.of("更新月の解約のため違約金はかかりません", "no penalty in a renewal month"));
    }
    Text label = Text.of("中途解約の違約金", "Early-termination penalty");
    Ruling penalty =
        Ruling.of(
            ChargeKind.EARLY_TERMINATION,
            new WorkedCharge(
                label, basicCharges(history, MONTHS_OF_PENALTY), TaxTreatment.NONE, clause));
    int bills = history.bills().size();
    return bills >= MONTHS_OF_PENALTY
        ? penalty
        : penalty.and(
            Ruling.note(
                clause,
                Text.of(
                    "請求書が {0} 通のため、違約金は {0} か月分です",
                    "the penalty covers only the invoices that are here: {0}", bills)));
  }

  private static Formula basicCharges(ContractHistory history, int months) {
    return history.lastBills(months).stream()
        .map(bill -> Formula.of(bill.sum(LineKind.BASIC)))
        .reduce(Formula::plus)
        .orElse(Formula.of(0));
  }

  private static Ruling surcharge(
      ContractHistory history, LocalDate day, BigDecimal kept, Values given, String clause) {
    if (!use(history, day, kept).exists()) {
      return Ruling.NOTHING;
    }
    // Readings from the supplier before show that the power at the start has lasted a year (①).
    boolean lasted =
        !history.suppliedSince().isAfter(day.minusYears(1))
            && history.start().isAfter(day.minusYears(1));
    BigDecimal atStart = size(history, day).apply(history.on(history.start()).fields());
    BigDecimal continued = given.findDecimal(CONTINUED).orElse(lasted ? atStart : BigDecimal.ZERO);
    ShortTermUse use = use(history, day, kept.max(continued));
    Text exempt =
        continued.signum() > 0
            ? Text.of(
                "他事業者を含め 1 年以上継続する {0} kW は精算しません",
                "{0} kW last a year with other suppliers, and bear no surcharge", continued)
            : Text.of(
                "他事業者を含め 1 年以上継続する部分があれば continued_kw を指定してください",
                "if some power lasts a year with other suppliers, give it as continued_kw");
    return use.surcharge(use.basicAndEnergy().times(SURCHARGE), Clause.of(clause))
        .and(Ruling.note(EXEMPTIONS, exempt));
  }

  private static ShortTermUse use(ContractHistory history, LocalDate day, BigDecimal kept) {
    return new ShortTermUse(history, day, kept, size(history, day));
  }

  /**
   * Below 500 kW no increase or reduction counts (§23-4③), so every power there is taken as the
   * last.
   */
  private static Function<Values, BigDecimal> size(ContractHistory history, LocalDate day) {
    BigDecimal last =
        DeclaredSize.of(history.before(day).fields())
            .or(() -> history.lastContractPower().map(Kw::decimal))
            .orElse(BigDecimal.ONE)
            .max(BigDecimal.ONE);
    boolean isSmall = last.compareTo(AGREED_FROM_KW) < 0;
    return fields ->
        DeclaredSize.of(fields)
            .filter(kw -> !isSmall || kw.compareTo(AGREED_FROM_KW) >= 0)
            .orElse(last);
  }
}
