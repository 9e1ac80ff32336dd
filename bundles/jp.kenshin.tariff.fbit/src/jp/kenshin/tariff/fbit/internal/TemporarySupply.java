package jp.kenshin.tariff.fbit.internal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.charge.Seasons;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.money.Rounding;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.PastBill;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.ShortTermUse;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Power given up within a year is re-rated at the incumbent's temporary prices (§36(2)③). */
final class TemporarySupply {
  private static final Clause CLAUSE = Clause.of("§36(2)③");
  private static final Field BASIC =
      price("temporary_basic_price", "臨時電力の基本料金単価", "Temporary supply's basic price");
  private static final Field ENERGY =
      price("temporary_energy_price", "臨時電力の電力量料金単価", "Temporary supply's energy price");
  private static final Field SUMMER =
      price("temporary_summer_price", "臨時電力の夏季単価", "Temporary supply's summer price");

  static final List<Field> PRICES = List.of(BASIC, ENERGY, SUMMER);

  private final ContractHistory history;
  private final ShortTermUse use;

  private TemporarySupply(ContractHistory history, LocalDate day, BigDecimal kept) {
    this.history = history;
    // Measured power moves by itself, which is no increase or reduction (§36(2)⑤).
    BigDecimal measured = DeclaredSize.of(history.before(day).fields()).orElse(BigDecimal.ONE);
    use = new ShortTermUse(history, day, kept, fields -> DeclaredSize.of(fields).orElse(measured));
  }

  static TemporarySupply ending(ContractHistory history, LocalDate day) {
    return new TemporarySupply(history, day, BigDecimal.ZERO);
  }

  static TemporarySupply reduced(ContractHistory history, LocalDate day) {
    return new TemporarySupply(
        history, day, DeclaredSize.of(history.on(day).fields()).orElse(BigDecimal.ONE));
  }

  boolean exists() {
    return use.exists();
  }

  /** An end within a year is by agreement, which may leave the re-rating out. */
  Ruling settleIfPriced(Values given) {
    if (!exists()) {
      return Ruling.NOTHING;
    }
    return PRICES.stream().anyMatch(given::has)
        ? settle(given)
        : Ruling.note(CLAUSE, askForPrices());
  }

  Ruling settle(Values given) {
    if (!given.has(BASIC) || !given.has(ENERGY)) {
      throw Refusal.under(CLAUSE, askForPrices());
    }
    return use.surcharge(basic(given).plus(energy(given)).minus(use.basicAndEnergy()), CLAUSE);
  }

  /** Scaling the billed basic charge keeps each month's power factor and proration. */
  private Formula basic(Values given) {
    Price temporary = new Price(given.decimal(BASIC));
    return history.stretches().stream()
        .map(stretch -> FbitSettlement.basicPrice(stretch.fields()))
        .filter(price -> price.decimal().signum() > 0)
        .distinct()
        .map(price -> use.shareOf(bill -> basicAt(price, bill)).times(temporary).over(price))
        .reduce(Formula::plus)
        .orElse(Formula.of(0));
  }

  private BigDecimal basicAt(Price price, PastBill bill) {
    return price.equals(FbitSettlement.basicPrice(history.on(bill.days().first()).fields()))
        ? bill.sum(LineKind.BASIC).decimal()
        : BigDecimal.ZERO;
  }

  private Formula energy(Values given) {
    Price other = new Price(given.decimal(ENERGY));
    if (!given.has(SUMMER)) {
      return use.shareOf(bill -> bill.kwh().decimal()).times(other);
    }
    return use.shareOf(TemporarySupply::summerKwh)
        .times(new Price(given.decimal(SUMMER)))
        .plus(use.shareOf(bill -> bill.kwh().decimal().subtract(summerKwh(bill))).times(other));
  }

  private static BigDecimal summerKwh(PastBill bill) {
    long summer = bill.days().each().stream().filter(Seasons::isSummer).count();
    return Formula.of(bill.kwh())
        .times(summer)
        .over(bill.days().count())
        .round(Rounding.HALF_UP_TO_WHOLE);
  }

  private static Text askForPrices() {
    return Text.of(
        "1 年未満の契約電力を精算するには、所轄の電力会社の臨時電力単価 {0} と {1} を指定してください",
        "to re-rate power kept for less than a year, supply the incumbent's {0} and {1}",
        BASIC.name(),
        ENERGY.name());
  }

  private static Field price(String name, String ja, String en) {
    return Field.of(name, ja, en, FieldType.DECIMAL).between("0", "100000");
  }
}
