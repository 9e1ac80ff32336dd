package jp.kenshin.tests.workflows;

import static jp.kenshin.tests.workflows.Clerk.facts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.office.bank.Refunds;
import jp.kenshin.office.metering.Metering;
import jp.kenshin.office.tasks.Tasks;
import org.junit.jupiter.api.Test;

/** Steps that a corrected bill, new meter data or a sent refund has overtaken. */
class CorrectionsTest extends WithAClerk {
  @Test
  void aSettlementIsDoneAgainWithoutSendingItsDepositTwice() {
    clerk
        .imports(Clerk.SOLAR + " start=2025-04-01 end=2025-05-01")
        .on("2025-04-01")
        .take("deposit take", "yen=9000 expected_monthly=3000");
    clerk.billAndPay("2025-04", 1, 100);
    // 9,000 − (900 + 3,000) × 10%
    assertThat(facts(clerk.take("settle"))).contains("deposit-return 8610");
    clerk.get(Refunds.class).skip(clerk.caller(), "C");
    clerk.read("2025-04-01", "2025-04-30", 200);
    clerk.rebill();
    assertThat(clerk.tasks()).containsExactly("settle");

    clerk.reverse("settle");
    // 100 kWh more at 30 yen, and 10% of that
    assertThat(facts(clerk.take("settle"))).contains("short-term-surcharge 690", "balance 3300");
    assertThat(clerk.get(Refunds.class).due(clerk.caller()).toList()).isEmpty();
    clerk.payAll();
    assertThat(clerk.tasks()).isEmpty();
  }

  @Test
  void aSettlementIsOnTheListWhenOneOfItsBillsIsCancelled() {
    clerk.imports(Clerk.SOLAR + " start=2025-04-01 end=2025-06-01").billAndPay("2025-04", 2, 100);
    clerk.take("settle");
    clerk.payAll();
    assertThat(clerk.tasks()).doesNotContain("settle");

    clerk
        .get(Metering.class)
        .removeReading(clerk.caller(), new SupplyPoint(Clerk.CHUBU), LocalDate.of(2025, 4, 1));
    clerk.rebill();

    assertThat(clerk.tasks()).contains("settle");
  }

  @Test
  void aDepositThatWasSentBackIsNotHeldAgain() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").on("2025-04-01");
    clerk.take("deposit take", "yen=9000 expected_monthly=3000");
    clerk.take("deposit return");
    clerk.get(Refunds.class).skip(clerk.caller(), "C");

    assertThatThrownBy(() -> clerk.reverse("deposit return"))
        .hasMessageContainingAll("9,000", "bank cancel");
    assertThat(clerk.account().deposit()).isEqualTo(Yen.ZERO);
  }

  @Test
  void aSettledReductionIsOnTheListWhileItsBillsGiveAnotherSum() {
    clerk.imports(Clerk.SOLAR + " start=2025-04-01").on("2025-04-20");
    clerk.take("contract change", "ampere=20");
    clerk.billAndPay("2025-04", 1, 100);
    // 3,900 × 10 A ÷ 30 A × 10%
    assertThat(facts(clerk.take("reduction settle"))).contains("short-term-surcharge 130");

    correctApril(200);
    // 6,900 × 10 A ÷ 30 A × 10%
    assertThat(clerk.get(Tasks.class).list(clerk.caller()).toList())
        .singleElement()
        .extracting(task -> task.kind().code() + " " + task.cure() + " " + task.what())
        .asString()
        .contains("reduction step reverse", "230 yen, not 130", "step 2");
    correctApril(100);
    assertThat(clerk.tasks()).isEmpty();

    correctApril(200);
    clerk.reverse("reduction settle");
    assertThat(clerk.tasks()).containsExactly("reduction");
    clerk.take("reduction settle");
    assertThat(clerk.sum("short-term-surcharge")).isEqualTo(230);
    assertThat(clerk.tasks()).isEmpty();
  }

  @Test
  void aSettlementThatCannotBeWorkedAgainStopsNoCorrection() {
    clerk.imports(Clerk.FBIT + " start=2025-04-01 end=2025-06-01").billAndPay("2025-04", 2, 100);
    clerk.take("settle");
    clerk.imports("kw=550 effective=2025-05-01");

    // 50 kW less at 1,500 yen
    assertThat(clerk.rebill()).isEqualTo(-75_000);
    assertThat(clerk.tasks()).contains("settle");
  }

  @Test
  void anAssignmentIsTakenBackThoughItsBillHasShrunk() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").bill("2025-04", 100);
    clerk.take("debts assign", "to=Agent");
    correctApril(50);

    clerk.reverse("debts assign");
    // 815.10 + 50 × 21.05
    assertThat(clerk.account().balance()).isEqualTo(Yen.of(1867));
  }

  @Test
  void takingBackAgreedUsageNeverOverwritesLaterHalfHours() {
    clerk.imports(Clerk.SOLAR + " start=2020-04-01");
    clerk.office().usage(Clerk.CHUBU, "2025-06-01", "2025-06-30", 25);
    clerk.bill("2025-06", 36);
    clerk.take("usage agree", "from=2025-06-01 method=figure kwh=72");
    clerk.office().usage(Clerk.CHUBU, "2025-06-10", "2025-06-10", 51);

    assertThatThrownBy(() -> clerk.reverse("usage agree")).hasMessageContaining("corrected since");
  }

  private void correctApril(long kwh) {
    clerk.read("2025-04-01", "2025-04-30", kwh);
    clerk.rebill();
  }
}
