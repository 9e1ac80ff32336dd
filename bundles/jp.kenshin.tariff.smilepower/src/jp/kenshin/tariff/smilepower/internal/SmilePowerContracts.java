package jp.kenshin.tariff.smilepower.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Fee;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.Change;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.ContractTerms;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Notice;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** The term (§8), changes (§20(2), §36, §49(5)) and the end (§38, §40, §51) of a contract. */
final class SmilePowerContracts implements ContractTerms {
  private static final Notice NOT_TO_RENEW = Notice.days(15, "§8(2)ロ");
  private static final Notice BY_CUSTOMER = Notice.days(15, "§38(1)");
  private static final Notice BY_RETAILER = Notice.days(15, "§40");
  private static final Fee PLAN_CHANGE =
      new Fee(Text.of("契約種別変更手数料", "Plan change fee"), Yen.of(300), Clause.of("§49(5)"));

  @Override
  public List<Text> disclosures() {
    return List.of(
        Text.of(
            "解約には{0}が必要です（{1}）。", "Leaving needs {0} ({1}).", BY_CUSTOMER, BY_CUSTOMER.clause()),
        Text.of(
            "供給開始から 1 年未満の解約には {0} 円（税別）、プランの変更には {1} 円（税別）の手数料がかかります（§49）。",
            "Leaving within the first year costs {0} yen, and a change of plan {1} yen, each before tax (§49).",
            SmilePowerSettlement.CANCELLATION.beforeTax(),
            PLAN_CHANGE.beforeTax()));
  }

  @Override
  public Optional<Clause> sizing() {
    return Optional.of(Clause.of("§3(5)(6), §7"));
  }

  @Override
  public Optional<Term> term(Agreement agreement, LocalDate day) {
    Days first = Days.until(agreement.start(), agreement.firstAnniversary());
    return Optional.of(Term.holding(day, first, NOT_TO_RENEW));
  }

  @Override
  public Ruling change(ContractHistory history, Change change) {
    Stretch next = change.next();
    Ruling ruling =
        history.on(next.from()).plan().equals(next.plan())
            ? Ruling.NOTHING
            : Ruling.of(ChargeKind.OTHER, PLAN_CHANGE.withTax(history.taxRate()));
    return ruling.and(SmilePowerSettlement.gridMayAsk(history, next.from(), next.fields()));
  }

  @Override
  public LocalDate earliestEnd(ContractHistory history, LocalDate noticed) {
    return BY_CUSTOMER.earliestAfter(noticed);
  }

  @Override
  public Ruling end(ContractHistory history, Ending ending) {
    switch (ending.reason()) {
      case CUSTOMER, MOVE, DISASTER, RETAILER_BREACH ->
          BY_CUSTOMER.requireUnlessAgreed(ending.noticed(), ending.day(), ending.isAgreed());
      case BREACH -> BY_RETAILER.require(ending.noticed(), ending.day());
      case RETAILER -> {
        if (!ending.isAgreed()) {
          throw Refusal.under(
              BY_RETAILER.clause(),
              Text.of(
                  "当社の都合では解除できません。更新しない（expiry）か、合意（agreed）を得てください",
                  "the retailer needs a ground; do not renew (expiry), or get agreement (agreed)"));
        }
      }
      case EXPIRY, VACATED, ANTISOCIAL -> {
        // §40(2) and §51 need no notice.
      }
    }
    return Ruling.NOTHING;
  }
}
