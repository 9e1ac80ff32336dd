package jp.kenshin.tariff.haluene.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DeclaredSize;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.PastBill;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/** What a customer pays when the retailer terminates for a breach (§36-3). */
record BreachPenalty(ContractHistory history, Ending ending) {
  static final Field COSTS =
      Field.of("costs", "設備費用・工事費用等の実費", "Costs of equipment and works", FieldType.INTEGER)
          .between("0", "10000000000");

  private static final Clause CLAUSE = Clause.of("§36-3");

  Ruling ruling() {
    Stretch last = history.before(ending.day());
    LocalDate termEnd =
        HalueneContracts.termHolding(history.agreement(), ending.day().minusDays(1))
            .days()
            .closing();
    List<PastBill> beforeNotice =
        history.bills().stream()
            .filter(bill -> !bill.days().first().isAfter(ending.noticed()))
            .toList();
    Optional<Kw> power =
        DeclaredSize.of(last.fields()).map(Kw::rounded).or(history::lastContractPower);
    if (beforeNotice.isEmpty() || power.isEmpty()) {
      return Ruling.note(
          CLAUSE,
          Text.of(
              "違約金は、通知日までの使用量が請求されてから算定します",
              "the penalty can be worked out once usage up to the notice has been billed"));
    }
    Kwh used = beforeNotice.stream().map(PastBill::kwh).reduce(Kwh.ZERO, Kwh::plus);
    long usedDays = beforeNotice.stream().mapToLong(bill -> bill.days().count()).sum();
    Formula basic =
        Formula.of(power.get()).times(prices(last.plan()).basic()).times(monthsUntil(termEnd));
    Formula energy =
        Formula.of(used)
            .over(usedDays)
            .times(prices(last.plan()).seasons().summer())
            .times(ChronoUnit.DAYS.between(ending.day(), termEnd));
    Formula sum = basic.plus(energy);
    if (ending.given().has(COSTS)) {
      sum = sum.plus(Yen.of(ending.given().integer(COSTS)));
    }
    Text label = Text.of("解除の違約金", "Penalty for breach");
    return Ruling.of(
        ChargeKind.EARLY_TERMINATION, new WorkedCharge(label, sum, TaxTreatment.NONE, CLAUSE));
  }

  /** A term ends with a month, so what is left is whole months and a part of the end day's. */
  private Formula monthsUntil(LocalDate termEnd) {
    LocalDate end = ending.day();
    Formula whole = Formula.of(ChronoUnit.MONTHS.between(end, termEnd));
    int oddDays = end.lengthOfMonth() - end.getDayOfMonth() + 1;
    return end.getDayOfMonth() == 1
        ? whole
        : whole.plus(Formula.of(oddDays).over(end.lengthOfMonth()));
  }

  private HaluenePrices.Table prices(String plan) {
    return HaluenePrices.on(plan, history.area(), ending.day());
  }
}
