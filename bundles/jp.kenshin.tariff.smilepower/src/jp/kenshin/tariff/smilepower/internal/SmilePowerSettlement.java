package jp.kenshin.tariff.smilepower.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Fee;
import jp.kenshin.kernel.terms.AgreedUsage;
import jp.kenshin.kernel.terms.AgreedUsage.Method;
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

/** The cancellation fee (§49), fraud (§31), a failed meter (別表2-3) and what is passed on. */
final class SmilePowerSettlement implements SettlementTerms {
  static final Fee CANCELLATION =
      new Fee(Text.of("解約手数料", "Cancellation fee"), Yen.of(2000), Clause.of("§49(3)"));
  private static final Clause WAIVER = Clause.of("§49(4)");
  private static final Field FEE_ON_A_MOVE =
      Field.of(
              "move_fee",
              "引越し時の解約手数料（税抜）",
              "Cancellation fee on a move, before tax",
              FieldType.INTEGER)
          .between("0", Long.toString(CANCELLATION.beforeTax().value()));

  @Override
  public List<Field> closingFields() {
    return List.of(FEE_ON_A_MOVE);
  }

  @Override
  public Ruling closing(ContractHistory history, Ending ending) {
    Ruling grid = gridMayAsk(history, ending.day(), Values.NONE);
    boolean ownDoing =
        ending.reason() == EndReason.RETAILER || ending.reason() == EndReason.RETAILER_BREACH;
    if (ownDoing || !ending.day().isBefore(history.agreement().firstAnniversary())) {
      return grid;
    }
    if (ending.reason() != EndReason.MOVE) {
      return fee(CANCELLATION, history).and(grid);
    }
    Yen asked = Yen.of(Long.parseLong(ending.given().textOr(FEE_ON_A_MOVE, "0")));
    return asked.isZero()
        ? Ruling.note(
                WAIVER, Text.of("引越しのため解約手数料を免除します", "the cancellation fee is waived for a move"))
            .and(grid)
        : fee(new Fee(CANCELLATION.label(), asked, WAIVER), history).and(grid);
  }

  @Override
  public Optional<FraudPenalty> fraud() {
    return Optional.of(new FraudPenalty(3, 6, false, Clause.of("§31")));
  }

  @Override
  public Optional<AgreedUsage> failedMeter() {
    List<Method> methods = List.copyOf(EnumSet.complementOf(EnumSet.of(Method.FIGURE)));
    return Optional.of(new AgreedUsage(methods, Clause.of("別表2-3")));
  }

  @Override
  public List<PassThrough> passThrough() {
    return List.of(
        PassThrough.damages(Cost.DAMAGE, "§35"),
        PassThrough.price(Cost.SETTLEMENT, "§39"),
        PassThrough.price(Cost.METER_MOVE, "§43(3), §44(3)"),
        PassThrough.price(Cost.WORKS, "§45"),
        PassThrough.price(Cost.ABANDONED_WORKS, "§46"));
  }

  @Override
  public Optional<Clause> assignment() {
    return Optional.of(Clause.of("§25"));
  }

  /** §39 has no formula of its own: it passes on whatever the grid operator asks. */
  static Ruling gridMayAsk(ContractHistory history, LocalDate day, Values next) {
    Function<Values, BigDecimal> size = fields -> DeclaredSize.of(fields).orElse(BigDecimal.ONE);
    BigDecimal kept = next.equals(Values.NONE) ? BigDecimal.ZERO : size.apply(next);
    return new ShortTermUse(history, day, kept, size).exists()
        ? Ruling.note(
            Clause.of("§39"),
            Text.of(
                "1 年未満のため、一般送配電事業者から精算を求められたら charge pass で請求してください",
                "within a year the grid operator may ask for a settlement; pass it on with charge pass"))
        : Ruling.NOTHING;
  }

  private static Ruling fee(Fee fee, ContractHistory history) {
    return Ruling.of(ChargeKind.CANCELLATION_FEE, fee.withTax(history.taxRate()));
  }
}
