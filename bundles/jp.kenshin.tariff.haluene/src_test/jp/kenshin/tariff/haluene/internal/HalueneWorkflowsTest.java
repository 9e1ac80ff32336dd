package jp.kenshin.tariff.haluene.internal;

import static jp.kenshin.testkit.terms.Story.ending;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Formula;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.terms.Agreement;
import jp.kenshin.kernel.terms.DepositTerms;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ending;
import jp.kenshin.kernel.terms.RefundGuarantee;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.testkit.terms.Story;
import org.junit.jupiter.api.Test;

class HalueneWorkflowsTest {
  private final WorkflowTerms terms = new HalueneWorkflows();
  private final Story story = new Story("2024-04-01", "hv-basic", "kw", "600");

  @Test
  void theTextsOwnExampleOfATermAndItsRefundMonth() {
    Days term =
        terms
            .contracts()
            .term(new Story("2018-04-01", "hv-market").agreement(), day("2018-09-01"))
            .orElseThrow()
            .days();
    assertThat(term.last()).isEqualTo("2019-03-31");
    RefundGuarantee guarantee = terms.guarantee().orElseThrow();
    assertThat(guarantee.creditedUse(term)).isEqualTo(YearMonth.of(2019, 5));
    // 30 June 2019 was a Sunday, so the bill fell due on 1 July; June's sixth business day is the
    // 10th.
    assertThat(guarantee.testDay(day("2019-07-01"), JapanCalendar.standard()))
        .isEqualTo("2019-06-10");
    assertThat(guarantee.testDay(day("2019-06-28"), JapanCalendar.standard()))
        .isEqualTo("2019-06-10");
    assertThat(guarantee.yardstick("ehv-market")).contains("ehv-basic");
    assertThat(guarantee.yardstick("hv-basic")).isEmpty();
  }

  @Test
  void leavingIsFreeInTheRenewalMonthsAndAtTheEndOfATerm() {
    assertThat(
            free(
                "2024-04-01",
                "2025-02-28",
                "2025-03-01",
                "2025-04-30",
                "2025-05-01",
                "2026-03-15",
                "2026-04-30",
                "2026-05-01"))
        .containsExactly("2025-03-01", "2025-04-30", "2026-03-15", "2026-04-30");
    assertThat(
            free(
                "2024-04-15",
                "2025-03-01",
                "2025-05-01",
                "2025-05-02",
                "2026-03-31",
                "2026-04-01",
                "2026-05-31",
                "2026-06-01"))
        .containsExactly("2025-03-01", "2025-05-01", "2026-04-01", "2026-05-31");
  }

  @Test
  void leavingAtAnotherTimeCostsTheLastThreeBasicCharges() {
    story.billed(14, 1, "1010880", "17").billed(2, 1, "909792.40", "17");
    Ruling ruling = closing(ending("2025-05-01", "2025-08-01", EndReason.CUSTOMER));
    // 1,010,880 + 2 × 909,792.40 = 2,830,464.80
    assertThat(ruling.total()).isEqualTo(Yen.of(2_830_464));
    assertThat(ruling.items().get(0).charge().tax()).isEqualTo(TaxTreatment.NONE);
  }

  @Test
  void inTheFirstYearTheSurchargeComesOnTop() {
    story.billed(5, 100_000, "1000000", "1600000");
    assertThat(closing(ending("2024-06-01", "2024-09-01", EndReason.CUSTOMER)).items())
        .extracting(item -> item.kind() + " " + item.charge().amount())
        .containsExactly("EARLY_TERMINATION 3,000,000", "SHORT_TERM_SURCHARGE 2,600,000");
  }

  @Test
  void powerThatLastsAYearWithOtherSuppliersIsExempt() {
    story.billed(11, 100_000, "1000000", "2000000");
    // 33,000,000 × (600 − 450) ÷ 600 × 20%, in a renewal month
    assertThat(
            closing(ending("2024-12-01", "2025-03-01", EndReason.CUSTOMER, "continued_kw", "450"))
                .total())
        .isEqualTo(Yen.of(1_650_000));
    story.suppliedSince("2024-03-01");
    assertThat(closing(ending("2024-12-01", "2025-03-01", EndReason.CUSTOMER)).items()).isEmpty();
  }

  @Test
  void anIncreaseIsSurchargedOnItsOwnShare() {
    story.skipped(20).changed("2025-12-01", "kw", "800").billed(4, 100_000, "1200000", "2000000");
    // 12,800,000 × 200 ÷ 800 × 20%
    assertThat(closing(ending("2026-01-01", "2026-04-01", EndReason.CUSTOMER)).total())
        .isEqualTo(Yen.of(640_000));
    story.changed("2026-04-01", "kw", "700");
    assertThat(
            terms.settlement().reduction(story.history(), day("2026-04-01"), Values.NONE).total())
        .isEqualTo(Yen.of(320_000));
  }

  @Test
  void below500KwAChangeOfPowerIsExempt() {
    Story small =
        new Story("2024-04-01", "hv-basic", "kw", "300")
            .billed(3, 1, "500000", "17")
            .changed("2024-07-01", "kw", "200");
    assertThat(terms.settlement().isEarlyReduction(small.history(), day("2024-07-01"))).isFalse();
  }

  @Test
  void powerThatWasSurchargedOnAReductionBelow500KwIsNotSurchargedAgain() {
    story
        .billed(2, 1, "600000", "0")
        .changed("2024-06-01", "kw", "400")
        .billed(9, 1, "400000", "0");
    // 1,200,000 × 200 ÷ 600 × 20%; then (1,200,000 × 400 ÷ 600 + 3,600,000) × 20%, in a renewal
    // month
    assertThat(
            terms.settlement().reduction(story.history(), day("2024-06-01"), Values.NONE).total())
        .isEqualTo(Yen.of(80_000));
    assertThat(closing(ending("2024-12-01", "2025-03-01", EndReason.CUSTOMER)).total())
        .isEqualTo(Yen.of(880_000));
  }

  @Test
  void aBreachCostsTheRestOfTheTermInPlaceOfTheThreeMonths() {
    // 1 April to 30 September 2025 is 183 days, and 1 October to 31 March 182.
    story.skipped(12).billed(6, 30_500, "1010880", "500000");
    // 600 × 1,684.80 × 6 + 183,000 ÷ 183 × 17.22 × 182 + 50,000
    assertThat(
            closing(ending("2025-09-20", "2025-10-01", EndReason.BREACH, "costs", "50000")).total())
        .isEqualTo(Yen.of(6_065_280 + 3_134_040 + 50_000));
  }

  @Test
  void onAMarketPlanABreachTakesTheBasicPlansSummerPrice() {
    Story market =
        new Story("2024-04-01", "hv-market", "kw", "600")
            .skipped(12)
            .billed(6, 30_500, "327240", "500000");
    // 600 × 545.40 × (5 + 16 ÷ 31) + 1,000 × 17.22 × 167 = 1,805,098.06 + 2,875,740
    assertThat(
            terms
                .settlement()
                .closing(market.history(), ending("2025-09-20", "2025-10-16", EndReason.BREACH))
                .total())
        .isEqualTo(Yen.of(4_680_838));
  }

  @Test
  void fraudAddsTheCostOfInvestigation() {
    assertThat(
            terms
                .settlement()
                .fraud()
                .orElseThrow()
                .on(Formula.of(100_000), Yen.of(45_000))
                .total())
        .isEqualTo(Yen.of(345_000));
  }

  @Test
  void compensationIsCappedAtLastMonthsBasicCharge() {
    story.billed(1, 1, "1010880", "17").billed(1, 1, "909792.40", "17");
    assertThat(terms.settlement().compensationCap(story.history()).orElseThrow().amount())
        .isEqualTo(Yen.of(909_792));
  }

  @Test
  void aDepositIsHeldUntilTheEndAndReturnedInThreeMonths() {
    DepositTerms deposits = terms.deposits().orElseThrow();
    assertThat(deposits.offsetWhileRunning()).isFalse();
    assertThat(deposits.returnDeadline(day("2025-11-30"))).isEqualTo("2026-02-28");
  }

  private static List<String> free(String start, String... ends) {
    Agreement agreement = new Story(start, "hv-basic").agreement();
    return Stream.of(ends)
        .filter(end -> HalueneContracts.isFreeToLeave(agreement, day(end)))
        .toList();
  }

  private Ruling closing(Ending ending) {
    return terms.settlement().closing(story.history(), ending);
  }

  private static LocalDate day(String day) {
    return LocalDate.parse(day);
  }
}
