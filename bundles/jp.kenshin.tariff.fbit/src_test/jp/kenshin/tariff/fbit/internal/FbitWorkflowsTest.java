package jp.kenshin.tariff.fbit.internal;

import static jp.kenshin.testkit.terms.Story.ending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.terms.Acceleration;
import jp.kenshin.kernel.terms.Change;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Stretch;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.testkit.terms.Story;
import org.junit.jupiter.api.Test;

class FbitWorkflowsTest {
  private static final Values TEMPORARY =
      Values.of("temporary_basic_price", "1800", "temporary_energy_price", "20");

  private final WorkflowTerms terms = new FbitWorkflows();
  private final Story story =
      new Story("2024-04-01", "hv", "kw", "600", "basic_price", "1500", "energy_price", "17");

  @Test
  void aDepositBearsSimpleInterestCutOnce() {
    DepositTerms deposits = terms.deposits().orElseThrow();
    // 3,000,000 × 0.05% × 200 ÷ 365 = 821.91
    DepositTerms.Lot first = new DepositTerms.Lot(Yen.of(3_000_000), 200);
    assertThat(deposits.interestOn(List.of(first)).orElseThrow().amount()).isEqualTo(Yen.of(821));
    // + 1,000,000 × 0.05% × 100 ÷ 365 = 136.98
    DepositTerms.Lot second = new DepositTerms.Lot(Yen.of(1_000_000), 100);
    assertThat(deposits.interestOn(List.of(first, second)).orElseThrow().amount())
        .isEqualTo(Yen.of(958));
  }

  @Test
  void noticeEndsTheContractOnTheReadingDateOfTheThirdMonth() {
    story.billed(17, 100_000, "810000", "1700000");
    assertThat(terms.contracts().earliestEnd(story.history(), day("2025-06-20")))
        .isEqualTo("2025-09-01");
    Ending inTime = ending("2025-06-20", "2025-09-01", EndReason.CUSTOMER);
    assertThat(terms.contracts().end(story.history(), inTime)).isEqualTo(Ruling.NOTHING);
    assertThat(terms.settlement().closing(story.history(), inTime)).isEqualTo(Ruling.NOTHING);
  }

  @Test
  void lateNoticeCostsThreeHalvesOfTheMonthlyBasicCharge() {
    story.billed(17, 100_000, "810000.50", "1700000");
    Ending late = ending("2025-07-01", "2025-09-01", EndReason.CUSTOMER);
    WorkedCharge penalty =
        terms.settlement().closing(story.history(), late).items().get(0).charge();
    // 810,000.50 × 50% × 3 = 1,215,000.75
    assertThat(penalty.amount()).isEqualTo(Yen.of(1_215_000));
    assertThat(penalty.tax()).isEqualTo(TaxTreatment.NONE);
    assertThat(terms.settlement().closing(story.history(), Story.agreed(late)).items()).isEmpty();
  }

  @Test
  void noEndWithinAYearOfTheStartOrAnIncreaseUnlessAgreed() {
    Ending early = ending("2024-06-01", "2025-03-01", EndReason.CUSTOMER);
    assertThatThrownBy(() -> terms.contracts().end(story.history(), early))
        .hasMessageContainingAll("§36(2)①", "2025-04-01");
    terms.contracts().end(story.history(), Story.agreed(early));
    story.changed("2025-02-01", "kw", "700");
    assertThatThrownBy(
            () ->
                terms
                    .contracts()
                    .end(story.history(), ending("2025-05-01", "2025-09-01", EndReason.MOVE)))
        .hasMessageContaining("2026-02-01");
    terms.contracts().end(story.history(), ending("2025-05-01", "2025-05-01", EndReason.BREACH));
  }

  @Test
  void powerChangesOnAReadingDateAfterTwoMonths() {
    assertThat(
            terms.contracts().changeDay(story.history(), day("2025-05-10"), Values.of("kw", "700")))
        .isEqualTo("2025-08-01");
    change("2025-05-10", "2025-08-01", "700");
    assertThatThrownBy(() -> change("2025-05-10", "2025-07-01", "700"))
        .hasMessageContaining("§36(1)②");
    assertThatThrownBy(() -> change("2025-05-10", "2025-07-15", "700"))
        .hasMessageContaining("§36(1)③");
    assertThatThrownBy(() -> change("2024-05-10", "2024-08-01", "550"))
        .hasMessageContaining("§36(1)①");
  }

  @Test
  void anEarlyReductionIsReratedAtTemporaryPrices() {
    story.billed(4, 120_000, "810000", "2040000").changed("2024-08-01", "kw", "500");
    assertThat(terms.settlement().isEarlyReduction(story.history(), day("2024-08-01"))).isTrue();
    // A sixth: basic 540,000 × 1,800 ÷ 1,500 + 80,000 kWh × 20 − (540,000 + 1,360,000)
    assertThat(reduction(TEMPORARY).total()).isEqualTo(Yen.of(348_000));
    // July's 20,000 kWh cost 2 yen more.
    assertThat(reduction(TEMPORARY.with("temporary_summer_price", "22")).total())
        .isEqualTo(Yen.of(388_000));
    assertThatThrownBy(() -> reduction(Values.NONE))
        .hasMessageContainingAll("§36(2)③", "temporary_basic_price");
  }

  @Test
  void aDelayedStartCostsHalfTheBasicCharge() {
    Days delay = Days.until(day("2024-04-01"), day("2024-05-11"));
    // 1,500 × 600 × 50% × (30 ÷ 30 + 10 ÷ 31) = 595,161.29
    assertThat(terms.contracts().delayedStart(story.history(), delay, Values.NONE).total())
        .isEqualTo(Yen.of(595_161));
  }

  @Test
  void insolvencyLeavesEachDebtSevenDays() {
    Acceleration rule = terms.settlement().insolvency().orElseThrow();
    JapanCalendar calendar = JapanCalendar.standard();
    assertThat(rule.due(day("2025-07-01"), day("2025-07-25"), day("2025-07-03"), calendar))
        .isEqualTo("2025-07-08");
    assertThat(rule.due(day("2025-07-01"), day("2025-07-25"), day("2025-07-15"), calendar))
        .isEqualTo("2025-07-15");
    assertThat(rule.due(day("2025-06-01"), day("2025-06-25"), day("2025-07-15"), calendar))
        .isEqualTo("2025-06-25");
  }

  private Ruling reduction(Values prices) {
    return terms.settlement().reduction(story.history(), day("2024-08-01"), prices);
  }

  private void change(String requested, String from, String kw) {
    Stretch next = new Stretch(day(from), "hv", Values.of("kw", kw));
    terms.contracts().change(story.history(), new Change(day(requested), next, false));
  }

  private static LocalDate day(String day) {
    return LocalDate.parse(day);
  }
}
