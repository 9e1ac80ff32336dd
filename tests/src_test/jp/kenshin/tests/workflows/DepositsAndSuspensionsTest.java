package jp.kenshin.tests.workflows;

import static jp.kenshin.tests.workflows.Clerk.facts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.steps.Workflow;
import org.junit.jupiter.api.Test;

class DepositsAndSuspensionsTest extends WithAClerk {
  @Test
  void theCapCountsWhatIsHeldAndARepeatTakesNothing() {
    clerk.imports(Clerk.SMILE + " start=2024-04-01").on("2025-05-01");
    clerk.isRefused(
        "deposit take", "yen=24001 expected_monthly=8000", "§24(1)", "the most is 24,000");
    clerk.take("deposit request", "yen=20000 expected_monthly=8000 due=2025-05-10");
    clerk.take("deposit take", "yen=10000 expected_monthly=8000");
    clerk.isRefused("deposit take", "yen=10000 expected_monthly=8000", "booked today");
    assertThat(clerk.on("2025-05-11").tasks()).contains("deposit-unpaid");
    clerk.take("deposit top-up", "yen=10000 expected_monthly=8000");
    assertThat(clerk.state(Workflow.DEPOSIT)).isEqualTo("held");
    clerk.isRefused("deposit top-up", "yen=4001 expected_monthly=8000", "the most is 4,000");
    clerk.take("deposit return");
    clerk.isRefused("deposit return", "", "No deposit");
    assertThat(clerk.ledger())
        .containsExactly("deposit -10000", "deposit -10000", "deposit-return 20000");
  }

  @Test
  void aPartOfADepositLeavesOnceHoweverOftenItIsEntered() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").bill("2025-04", 100);
    clerk.on("2025-06-10").take("deposit take", "yen=9000 expected_monthly=3000");

    for (String step : List.of("deposit return", "deposit offset")) {
      clerk.take(step, "yen=1000");
      clerk.isRefused(step, "yen=1000", "today", "why");
      clerk.take(step, "yen=1000 why=more");
    }
    assertThat(clerk.account().deposit()).isEqualTo(Yen.of(9000 - 4 * 1000));
  }

  @Test
  void eachPartOfADepositBearsInterestUntilItLeaves() {
    clerk
        .imports(Clerk.FBIT + " start=2020-04-01")
        .on("2024-01-01")
        .take("deposit take", "yen=2000000 expected_monthly=1100000");
    clerk.on("2025-01-01").take("deposit top-up", "yen=1000000 expected_monthly=1100000");
    clerk.bill("2025-05", 10_000);
    clerk.on("2025-06-25").isRefused("deposit offset", "", "§21(3)");
    // 1,100,000 × 0.05% × 547 ÷ 365 = 824; late interest 1,000,000 × 10% × 6 ÷ 365 = 1,643
    assertThat(facts(clerk.on("2025-07-01").take("deposit offset")))
        .containsExactly(
            "deposit-interest -824",
            "deposit-offset 1100824",
            "deposit-applied -1100824",
            "late-interest 1643",
            "balance 819",
            "held 1900000");
    // Until 31 December: 900,000 × 0.05% × 730 ÷ 365 + 1,000,000 × 0.05% × 364 ÷ 365 = 1,398
    assertThat(facts(clerk.on("2026-02-01").take("deposit return", "delayed_since=2025-12-31")))
        .contains("deposit-interest -1398", "deposit-return 1901398");

    assertThatThrownBy(() -> clerk.reverse("deposit offset"))
        .hasMessageContaining("deposit return");
    clerk.reverse("deposit return");
    clerk.reverse("deposit offset");
    assertThat(List.of(clerk.account().deposit(), clerk.account().balance()))
        .containsExactly(Yen.of(3_000_000), Yen.of(1_100_000));
  }

  @Test
  void payingCancelsANoticeAndALaterDebtNeedsANewOne() {
    clerk.imports(Clerk.BASIC + " start=2020-04-01").bill("2025-05", 0);
    clerk
        .on("2025-07-01")
        .isRefused("suspension start", "ground=non-payment", "suspension notice", "2025-07-06");
    clerk.take("suspension notice", "ground=non-payment");
    clerk.on("2025-07-02").take("suspension notice", "ground=non-payment");
    clerk.pay(1);
    assertThat(clerk.on("2025-07-06").state(Workflow.SUSPENSION)).isEqualTo("matured");
    clerk.payAll();
    assertThat(clerk.state(Workflow.SUSPENSION)).isEqualTo("none");
    clerk.isRefused("suspension start", "ground=non-payment", "paying cancels");
    clerk.bill("2025-06", 0);
    clerk.on("2025-08-10").isRefused("suspension start", "ground=non-payment", "2025-08-15");
    assertThat(clerk.tasks()).contains("overdue").doesNotContain("notice-matured");
  }

  @Test
  void aSecondSuspensionNeverOverlapsTheFirstAndBothAreDiscounted() {
    clerk
        .imports(Clerk.SMILE + " start=2020-04-01")
        .on("2025-06-05")
        .take("suspension start", "ground=danger");
    clerk.isRefused("suspension start", "ground=damage", "since 2025-06-05");
    clerk.on("2025-06-10").take("suspension end");
    clerk.isRefused("suspension end", "", "not stopped");
    clerk.isRefused("suspension start", "ground=danger on=2025-06-09", "2025-06-10");
    clerk.isRefused("suspension start", "ground=fraud", "§28(2)ロ", "suspension notice");
    clerk.take("suspension notice", "ground=fraud");
    clerk.take("suspension start", "ground=fraud");
    clerk.on("2025-06-11").take("suspension end");
    clerk.reverse("suspension end");
    assertThat(clerk.state(Workflow.SUSPENSION)).isEqualTo("suspended");
    clerk.on("2025-06-17").take("suspension end");
    // 2,920.10 − 815.10 × 50% × 12 ÷ 30
    assertThat(clerk.bill("2025-06", 100)).isEqualTo(2757);
  }

  @Test
  void afterFraudSupplyResumesOnceThePenaltyIsPaid() {
    clerk.imports(Clerk.FBIT + " start=2020-04-01").billAndPay("2025-05", 1, 10_000);
    clerk.take("suspension notice", "ground=fraud");
    clerk.take("suspension start", "ground=fraud");
    clerk.take("fraud charge", "from=2025-05-01 to=2025-05-31 evaded=100000");
    clerk.isRefused("suspension end", "", "§28", "300,000");
    clerk.payAll();
    clerk.take("suspension end");
  }

  @Test
  void aCurtailmentReachesTheBillOnceAndCanBeTakenBack() {
    clerk.imports(Clerk.FBIT + " start=2020-04-01").on("2025-06-20");
    List<Field> times =
        clerk.option("curtailment record").fields().stream()
            .filter(field -> field.type() == FieldType.TIME)
            .toList();
    String fiveHours =
        "on=2025-06-18 " + times.get(0).name() + "=10:00 " + times.get(1).name() + "=15:00";
    clerk.take("curtailment record", fiveHours);
    clerk.take("curtailment record", fiveHours);
    // 1,100,000 − 900,000 × 5 × 0.2%
    assertThat(clerk.bill("2025-06", 10_000)).isEqualTo(1_091_000);
    clerk.reverse("curtailment record");
    assertThat(clerk.rebill()).isEqualTo(1_100_000);
  }
}
