package jp.kenshin.tariff.smilepower.internal;

import static jp.kenshin.testkit.terms.Story.ending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.terms.Change;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.ContractHistory;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.FraudPenalty;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.testkit.terms.Story;
import org.junit.jupiter.api.Test;

class SmilePowerWorkflowsTest {
  private final WorkflowTerms terms = new SmilePowerWorkflows();
  private final ContractHistory history =
      new Story("2025-04-10", "dento-s", "ampere", "30").history();

  @Test
  void leavingBeforeTheFirstAnniversaryCosts2000PlusTax() {
    Ruling.Item fee =
        closing(ending("2026-03-01", "2026-04-09", EndReason.CUSTOMER)).items().get(0);
    assertThat(fee.kind()).isEqualTo(ChargeKind.CANCELLATION_FEE);
    assertThat(fee.charge().amount()).isEqualTo(Yen.of(2200));
    assertThat(fee.charge().tax()).isEqualTo(TaxTreatment.INCLUDED);
    assertThat(closing(ending("2026-03-01", "2026-04-10", EndReason.CUSTOMER)).items()).isEmpty();
    assertThat(closing(ending("2025-08-01", "2025-09-01", EndReason.BREACH)).total())
        .isEqualTo(Yen.of(2200));
  }

  @Test
  void aMoveIsFreeUnlessTheClerkSaysOtherwise() {
    assertThat(closing(ending("2025-08-01", "2025-09-01", EndReason.MOVE)).items()).isEmpty();
    assertThat(
            closing(ending("2025-08-01", "2025-09-01", EndReason.MOVE, "move_fee", "1000")).total())
        .isEqualTo(Yen.of(1100));
  }

  @Test
  void bothSidesGiveFifteenDays() {
    terms.contracts().end(history, ending("2025-08-01", "2025-08-16", EndReason.CUSTOMER));
    Ending tooSoon = ending("2025-08-01", "2025-08-15", EndReason.CUSTOMER);
    assertThatThrownBy(() -> terms.contracts().end(history, tooSoon))
        .hasMessageContainingAll("§38(1)", "2025-08-16");
    terms.contracts().end(history, Story.agreed(tooSoon));
    assertThatThrownBy(
            () ->
                terms
                    .contracts()
                    .end(history, ending("2025-08-01", "2025-08-15", EndReason.BREACH)))
        .hasMessageContaining("§40");
    terms.contracts().end(history, ending("2025-08-01", "2025-08-01", EndReason.VACATED));
  }

  @Test
  void aChangeOfPlanCosts300PlusTaxAndOneOfSizeNothing() {
    assertThat(change("dento-l", "kva", "8").total()).isEqualTo(Yen.of(330));
    assertThat(change("dento-s", "ampere", "40").total()).isEqualTo(Yen.ZERO);
    assertThat(terms.contracts().changeDay(history, LocalDate.parse("2025-06-11"), Values.NONE))
        .isEqualTo("2025-07-10");
  }

  @Test
  void nonPaymentIsNoGroundForAStop() {
    assertThatThrownBy(() -> terms.suspensions().ground(Ground.Cause.NON_PAYMENT))
        .hasMessageContainingAll("§28", "§40");
  }

  @Test
  void fraudCostsThreeTimesWhatItEvadedAndNoMore() {
    FraudPenalty fraud = terms.settlement().fraud().orElseThrow();
    assertThat(fraud.on(Formula.of(12_345), Yen.ZERO).total()).isEqualTo(Yen.of(37_035));
    assertThatThrownBy(() -> fraud.on(Formula.of(1), Yen.of(1))).hasMessageContaining("§31");
    fraud.checkAssumed(Days.until(LocalDate.parse("2025-04-10"), LocalDate.parse("2025-10-10")));
    assertThatThrownBy(
            () ->
                fraud.checkAssumed(
                    Days.until(LocalDate.parse("2025-04-09"), LocalDate.parse("2025-10-10"))))
        .hasMessageContaining("2025-04-10");
  }

  @Test
  void aDepositBearsNoInterestAndGoesBackInSixtyDays() {
    DepositTerms deposits = terms.deposits().orElseThrow();
    assertThat(deposits.cap(Yen.of(8000))).isEqualTo(Yen.of(24_000));
    assertThat(deposits.interestOn(List.of(new DepositTerms.Lot(Yen.of(24_000), 365)))).isEmpty();
    assertThat(deposits.returnDeadline(LocalDate.parse("2025-09-01"))).isEqualTo("2025-10-31");
  }

  private Ruling closing(Ending ending) {
    return terms.settlement().closing(history, ending);
  }

  private Ruling change(String plan, String... fields) {
    Stretch next = new Stretch(LocalDate.parse("2025-07-10"), plan, Values.of(fields));
    return terms
        .contracts()
        .change(history, new Change(LocalDate.parse("2025-06-11"), next, false));
  }
}
