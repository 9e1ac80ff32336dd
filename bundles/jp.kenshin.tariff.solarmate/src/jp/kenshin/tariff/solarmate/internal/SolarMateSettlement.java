package jp.kenshin.tariff.solarmate.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.PassThrough;
import jp.kenshin.kernel.terms.PassThrough.Cost;
import jp.kenshin.kernel.terms.PastBill;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.SettlementTerms;
import jp.kenshin.kernel.terms.ShortTermUse;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The short-term surcharge (§35), the guarantor (§21-3) and what is passed on. */
final class SolarMateSettlement implements SettlementTerms {
  static final Percent SURCHARGE = Percent.of(10);
  private static final Yen GUARANTORS_MARGIN = Yen.of(500_000);
  private static final Field UNAVOIDABLE =
      Field.of(
          "unavoidable", "非常変災等やむをえない理由", "Caused by a disaster or the like", FieldType.YES_NO);
  private static final Ruling EXEMPT =
      Ruling.note(Clause.of("§35"), Text.of("この理由では精算しません", "no surcharge is due for this reason"));

  @Override
  public Ruling closing(ContractHistory history, Ending ending) {
    ShortTermUse use = use(history, ending.day(), BigDecimal.ZERO);
    boolean exempt =
        ending.reason() == EndReason.RETAILER_BREACH || ending.reason() == EndReason.DISASTER;
    return exempt && use.exists() ? EXEMPT : surcharge(use, history, "§35①");
  }

  @Override
  public boolean isEarlyReduction(ContractHistory history, LocalDate day) {
    return reduced(history, day).exists();
  }

  @Override
  public List<Field> reductionFields() {
    return List.of(UNAVOIDABLE);
  }

  @Override
  public Ruling reduction(ContractHistory history, LocalDate day, Values given) {
    return given.isYes(UNAVOIDABLE) ? EXEMPT : surcharge(reduced(history, day), history, "§35②");
  }

  @Override
  public Optional<Clause> debtsFallDue(EndReason reason) {
    return switch (reason) {
      case BREACH -> Optional.of(Clause.of("§33-2, §33-3"));
      case ANTISOCIAL -> Optional.of(Clause.of("§48-4"));
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<AgreedUsage> failedMeter() {
    return Optional.of(AgreedUsage.byAgreement("§16-4"));
  }

  @Override
  public List<PassThrough> passThrough() {
    return List.of(
        PassThrough.price(Cost.WORKS, "§22"),
        PassThrough.damages(Cost.GRID_PENALTY, "§27"),
        PassThrough.damages(Cost.DAMAGE, "§29"),
        PassThrough.price(Cost.ABANDONED_WORKS, "§34"),
        PassThrough.price(Cost.SETTLEMENT, "§35"));
  }

  @Override
  public Optional<WorkedCharge> guarantorCap(Agreement agreement) {
    Clause clause = Clause.of("§21-3②");
    Values particulars = agreement.particulars();
    if (!particulars.has(SolarMateContracts.GUARANTOR)
        || !particulars.has(SolarMateContracts.COMPENSATION)) {
      throw Refusal.under(
          clause,
          Text.of(
              "contract particulars で guarantor と solar_compensation を登録してください",
              "record the guarantor and solar_compensation with contract particulars"));
    }
    Yen compensation = Yen.of(particulars.integer(SolarMateContracts.COMPENSATION));
    return Optional.of(
        new WorkedCharge(
            Text.of(
                "連帯保証人 {0} の極度額",
                "Limit of the guarantor {0}", particulars.text(SolarMateContracts.GUARANTOR)),
            Formula.of(compensation).plus(GUARANTORS_MARGIN),
            TaxTreatment.NONE,
            clause));
  }

  @Override
  public Optional<Clause> compensation() {
    return Optional.of(Clause.of("§28"));
  }

  private static ShortTermUse reduced(ContractHistory history, LocalDate day) {
    return use(history, day, size(history.on(day).fields()));
  }

  private static ShortTermUse use(ContractHistory history, LocalDate day, BigDecimal kept) {
    return new ShortTermUse(history, day, kept, SolarMateSettlement::size);
  }

  private static BigDecimal size(Values fields) {
    return DeclaredSize.of(fields).orElse(BigDecimal.ONE);
  }

  /** The surcharge holds tax, so lines from a menu that is priced before tax get theirs added. */
  private static Ruling surcharge(ShortTermUse use, ContractHistory history, String clause) {
    Formula withTax = use.shareOf(bill -> charges(bill, false));
    Formula beforeTax = use.shareOf(bill -> charges(bill, true));
    Formula charges = withTax;
    if (beforeTax.cutToYen().isPositive()) {
      Formula taxed = Tax.added(beforeTax, history.taxRate());
      charges = withTax.cutToYen().isPositive() ? withTax.plus(taxed) : taxed;
    }
    return use.surcharge(charges.times(SURCHARGE), Clause.of(clause));
  }

  private static BigDecimal charges(PastBill bill, boolean beforeTax) {
    return bill.byKind().containsKey(LineKind.ADDED_TAX) == beforeTax
        ? bill.sum(LineKind.BASIC, LineKind.ENERGY).decimal()
        : BigDecimal.ZERO;
  }
}
