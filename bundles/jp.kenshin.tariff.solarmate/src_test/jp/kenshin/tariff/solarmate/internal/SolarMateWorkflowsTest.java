package jp.kenshin.tariff.solarmate.internal;

import static jp.kenshin.testkit.terms.Story.ending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Map;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.kernel.terms.EndReason;
import jp.kenshin.kernel.terms.Ground;
import jp.kenshin.kernel.terms.Ruling;
import jp.kenshin.kernel.terms.Term;
import jp.kenshin.kernel.terms.WorkflowTerms;
import jp.kenshin.testkit.terms.Story;
import org.junit.jupiter.api.Test;

class SolarMateWorkflowsTest {
  private final WorkflowTerms terms = new SolarMateWorkflows();
  private final Story story = new Story("2025-04-10", "any", "ampere", "40");

  @Test
  void endingWithinAYearAddsATenthOfTheBasicAndEnergyCharges() {
    story.billed(
        3,
        300,
        Map.of(
            LineKind.BASIC,
            Amount.of("1144.00"),
            LineKind.ENERGY,
            Amount.of("7152.50"),
            LineKind.SURCHARGE,
            Amount.of("1194"),
            LineKind.ON_SITE,
            Amount.of("2500")));
    // 3 × 8,296.50 × 10% = 2,488.95
    Ruling.Item item = closing("2025-07-10", EndReason.CUSTOMER).items().get(0);
    assertThat(item.kind()).isEqualTo(ChargeKind.SHORT_TERM_SURCHARGE);
    assertThat(item.charge().amount()).isEqualTo(Yen.of(2488));
    assertThat(closing("2025-07-10", EndReason.BREACH).total()).isEqualTo(Yen.of(2488));
    assertThat(closing("2025-07-10", EndReason.RETAILER_BREACH).items()).isEmpty();
    assertThat(closing("2025-07-10", EndReason.DISASTER).items()).isEmpty();
  }

  @Test
  void endingOnTheAnniversaryCostsNothing() {
    story.billed(12, 300, "1144", "7000");
    assertThat(closing("2026-04-10", EndReason.CUSTOMER)).isEqualTo(Ruling.NOTHING);
  }

  @Test
  void chargesFromAMenuPricedBeforeTaxGetTheirTax() {
    story.billed(
        2,
        300,
        Map.of(
            LineKind.BASIC,
            Amount.of("1000"),
            LineKind.ENERGY,
            Amount.of("7000"),
            LineKind.ADDED_TAX,
            Amount.of("800")));
    // 16,000 × 110% × 10%
    assertThat(closing("2025-06-10", EndReason.CUSTOMER).total()).isEqualTo(Yen.of(1760));
  }

  @Test
  void aReductionBeyondAnIncreaseIsSurchargedOnTheIncreaseAlone() {
    story
        .billed(12, 300, "1144", "7000")
        .changed("2026-04-10", "ampere", "60")
        .billed(2, 300, "1716", "7284")
        .changed("2026-06-10", "ampere", "30");
    LocalDate day = LocalDate.parse("2026-06-10");
    assertThat(terms.settlement().isEarlyReduction(story.history(), day)).isTrue();
    // 18,000 × 20 A ÷ 60 A × 10%
    assertThat(terms.settlement().reduction(story.history(), day, Values.NONE).total())
        .isEqualTo(Yen.of(600));
    assertThat(
            terms
                .settlement()
                .reduction(story.history(), day, Values.of("unavoidable", "yes"))
                .items())
        .isEmpty();
  }

  @Test
  void theTermFollowsTheSolarContractOrRunsToTheNextAnniversary() {
    LocalDate today = LocalDate.parse("2027-09-01");
    assertThat(terms.contracts().term(story.agreement(), today)).isEmpty();
    story.particulars("solar_until", "2035-03-31");
    Term term = terms.contracts().term(story.agreement(), today).orElseThrow();
    assertThat(term.days().last()).isEqualTo("2035-03-31");
    assertThat(term.noticeDeadline()).isEqualTo("2035-02-28");
    story.particulars("solar_until", "2035-03-31", "solar_ended", "2027-08-31");
    assertThat(terms.contracts().term(story.agreement(), today).orElseThrow().days().last())
        .isEqualTo("2028-04-10");
  }

  @Test
  void aGuarantorAnswersForTheCompensationAmountAndHalfAMillion() {
    assertThatThrownBy(() -> terms.settlement().guarantorCap(story.agreement()))
        .hasMessageContaining("§21-3");
    story.particulars("guarantor", "山田 花子", "solar_compensation", "1200000");
    assertThat(terms.settlement().guarantorCap(story.agreement()).orElseThrow().amount())
        .isEqualTo(Yen.of(1_700_000));
  }

  @Test
  void nonPaymentEndsTheContractAndMakesEveryDebtDue() {
    assertThatThrownBy(() -> terms.suspensions().ground(Ground.Cause.NON_PAYMENT))
        .hasMessageContaining("§33-2");
    assertThat(terms.settlement().debtsFallDue(EndReason.BREACH)).isPresent();
    assertThat(terms.settlement().debtsFallDue(EndReason.CUSTOMER)).isEmpty();
  }

  private Ruling closing(String day, EndReason reason) {
    return terms.settlement().closing(story.history(), ending(day, day, reason));
  }
}
