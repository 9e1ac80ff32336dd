package jp.kenshin.kernel.terms;

import java.time.LocalDate;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/**
 * The penalty for using electricity by fraud (違約金).
 *
 * @param multiple how many times the amount evaded is charged
 * @param monthsIfUnknown the longest period that may be assumed where the true one is not known
 * @param addsCosts whether the cost of the investigation is charged too
 */
public record FraudPenalty(int multiple, int monthsIfUnknown, boolean addsCosts, Clause clause) {
  /** Refuses an assumed period that is too long. */
  public void checkAssumed(Days period) {
    LocalDate earliest = period.closing().minusMonths(monthsIfUnknown);
    if (period.first().isBefore(earliest)) {
      throw Refusal.under(
          clause,
          Text.of(
              "不正使用の期間が確認できないときは {0} か月以内です。最も早い開始日は {1} です",
              "a period that is not known is at most {0} months; the earliest first day is {1}",
              monthsIfUnknown,
              earliest));
    }
  }

  /** The multiple is a price for electricity and holds tax; the costs are damages and hold none. */
  public Ruling on(Formula evaded, Yen costs) {
    if (costs.isPositive() && !addsCosts) {
      throw Refusal.under(
          clause, Text.of("調査費用は請求できません", "the cost of investigation cannot be charged"));
    }
    Text penalty = Text.of("不正使用の違約金", "Penalty for fraud");
    Text inquiry = Text.of("不正使用の調査費用", "Cost of investigating fraud");
    return Ruling.of(
            ChargeKind.FRAUD_PENALTY,
            new WorkedCharge(penalty, evaded.times(multiple), TaxTreatment.INCLUDED, clause))
        .and(
            Ruling.of(
                ChargeKind.FRAUD_PENALTY,
                new WorkedCharge(inquiry, Formula.of(costs), TaxTreatment.NONE, clause)));
  }
}
