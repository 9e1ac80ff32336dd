package jp.kenshin.tests.workflows;

import static jp.kenshin.tests.workflows.Clerk.facts;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.steps.ChargeKinds;
import jp.kenshin.office.tasks.Tasks;
import org.junit.jupiter.api.Test;

class SettlementTest extends WithAClerk {
  @Test
  void onlyAnEndedAndFullyBilledContractIsSettledAndOnlyOnce() {
    clerk
        .imports(Clerk.SMILE + " start=2025-04-01")
        .on("2025-06-01")
        .isRefused("settle", "", "has not ended");
    clerk
        .imports(Clerk.SMILE + " start=2025-04-01 end=2025-07-01")
        .isRefused("settle", "", "ends on 2025-07-01");
    clerk.bill("2025-04", 100);
    clerk.on("2025-07-01").isRefused("settle", "", "2025-05-01 to 2025-06-30");
    clerk.bill("2025-06", 100);
    clerk.isRefused("settle", "", "2025-05-01 to 2025-05-31");
    clerk.bill("2025-05", 100);

    List<String> preview = facts(clerk.on("2025-07-05").preview("settle", ""));
    assertThat(clerk.sum("cancellation-fee")).isZero();
    assertThat(facts(clerk.take("settle"))).isEqualTo(preview).contains("cancellation-fee 2200");
    clerk.payAll();
    assertThat(facts(clerk.take("settle"))).isEqualTo(preview);
    assertThat(clerk.sum("cancellation-fee")).isEqualTo(2200);

    clerk.isRefused("contract end", "on=2025-07-01 reason=move", "step reverse C 1");
    clerk.reverse("settle");
    clerk.take("contract end", "on=2025-07-01 reason=move");
    assertThat(facts(clerk.take("settle"))).contains("balance -2200");
    assertThat(clerk.tasks()).contains("refund").doesNotContain("settle");
  }

  @Test
  void aQuoteIsWhatTheSettlementComesToIfTheMonthsAreAlike() {
    clerk
        .imports(Clerk.BASIC + " start=2024-10-01")
        .on("2024-10-01")
        .take("deposit take", "yen=1000000 expected_monthly=1000000");
    clerk.billAndPay("2024-10", 1, 10_000);
    List<String> ledger = clerk.ledger();
    // Four more months of 1,171,680; 3 × 1,010,880; 5 × 1,171,680 × 20%
    assertThat(facts(clerk.take("quote", "on=2025-03-01")))
        .contains(
            "estimated-bills 4686720",
            "early-termination 3032640",
            "short-term-surcharge 1171680",
            "balance 7891040");
    assertThat(clerk.ledger()).isEqualTo(ledger);
    assertThat(clerk.contract().end()).isNull();

    clerk.take("contract end", "on=2025-03-01");
    clerk.billAndPay("2024-11", 4, 10_000);
    assertThat(facts(clerk.take("settle")))
        .contains(
            "early-termination 3032640",
            "short-term-surcharge 1171680",
            "balance " + (7_891_040 - 4_686_720));
    assertThat(clerk.account().standing())
        .filteredOn(entry -> entry.kind().code().matches("early.*|short.*"))
        .extracting(entry -> entry.tax().value())
        .containsExactly(0L, 106_516L);
  }

  @Test
  void fraudIsRatedAgainOnTheTrueUseOrTheProperSize() {
    clerk.imports(Clerk.SMILE + " start=2024-04-01").billAndPay("2025-04", 3, 100);
    clerk.isRefused(
        "fraud charge", "from=2024-12-01 to=2025-06-30 assumed evaded=1", "§31", "2025-01-01");
    clerk.isRefused("fraud charge", "from=2025-03-01 to=2025-06-30 extra_kwh=1", "no invoice");
    // 160 and 162 kWh: 815.10 + 2,526 + 40 × 24.70 = 4,329, and + 42 × 24.70 = 4,378.
    assertThat(facts(clerk.take("fraud charge", "from=2025-04-01 to=2025-05-31 extra_kwh=122")))
        .contains("evaded 2867", "fraud-penalty 8601");
    clerk.isRefused("fraud charge", "from=2025-05-31 to=2025-06-30 ampere=60", "step 1");
    // 1,630.20 + 2,105 − 2,920
    assertThat(facts(clerk.take("fraud charge", "from=2025-06-01 to=2025-06-30 ampere=60")))
        .contains("fraud-penalty 2445");
  }

  @Test
  void agreedUsageCorrectsTheReadingAndItsHalfHours() {
    clerk.imports(Clerk.SMILE + " start=2024-04-01").billAndPay("2025-03", 3, 92);
    clerk.office().usage(Clerk.CHUBU, "2025-06-01", "2025-06-30", 25);
    clerk.bill("2025-06", 36);
    // 92 ÷ 31 × 30; 276 ÷ 92 × 30; 36 ÷ 40%
    assertThat(facts(clerk.preview("usage agree", "from=2025-06-01 method=last-month")))
        .containsExactly("kwh 89");
    assertThat(
            facts(
                clerk.preview(
                    "usage agree", "from=2025-06-01 method=meter-error error_percent=-60")))
        .containsExactly("kwh 90");
    assertThat(
            facts(
                clerk.preview(
                    "usage agree", "from=2025-06-01 method=load-hours loads=1.5,0.2 hours=10,100")))
        .containsExactly("kwh 35");
    clerk.isRefused(
        "usage agree", "from=2025-06-01 method=load-hours loads=99999999 hours=720", "can hold");
    clerk.isRefused("usage agree", "from=2025-06-01 method=last-year", "2024-07");
    clerk.isRefused("usage agree", "from=2025-06-01 method=figure kwh=1", "must be one of");
    assertThat(facts(clerk.take("usage agree", "from=2025-06-01 method=three-months")))
        .containsExactly("kwh 90");
    // 815.10 + 90 × 21.05, and + 36 × 21.05
    assertThat(clerk.rebill()).isEqualTo(2709);
    clerk.reverse("usage agree");
    assertThat(clerk.rebill()).isEqualTo(1572);
  }

  @Test
  void aPeriodWithoutAReadingGetsOne() {
    clerk.imports(Clerk.SOLAR + " start=2024-04-01").on("2025-07-10");
    assertThat(clerk.tasks()).containsExactly("missing-reading");
    clerk.take("usage agree", "from=2025-06-01 to=2025-06-30 method=figure kwh=100");
    clerk.run(YearMonth.of(2025, 7));
    assertThat(clerk.ledger()).containsExactly("invoice 3900");
    assertThat(clerk.tasks()).isEmpty();
  }

  @Test
  void insolvencyBringsOpenAndLaterBillsForwardUntilItEnds() {
    clerk.imports(Clerk.FBIT + " start=2020-04-01").bill("2025-06", 10_000);
    assertThat(facts(clerk.on("2025-07-04").take("insolvency start")))
        .containsExactly("due 2025-07-08");
    clerk.bill("2025-07", 10_000);
    clerk.on("2025-08-20").take("insolvency end");
    clerk.bill("2025-08", 10_000);
    assertThat(clerk.account().debts())
        .extracting(debt -> String.valueOf(debt.due()))
        .containsExactly("2025-07-08", "2025-08-08", "2025-09-25");
  }

  @Test
  void costsArePassedOnOnceWithTheirOwnTaxAndDebtsCanBeAssigned() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").on("2025-06-01");
    clerk.take("charge pass", "yen=11000 cost=works reference=W1");
    clerk.on("2025-06-02").take("charge pass", "yen=11000 cost=works reference=W1");
    clerk.take("charge pass", "yen=11000 cost=damage");
    assertThat(clerk.account().entries())
        .extracting(entry -> entry.tax().value())
        .containsExactly(1000L, 0L);
    clerk.take("debts assign", "to=Agent");
    assertThat(clerk.account().balance()).isEqualTo(Yen.ZERO);
    clerk.reverse("debts assign");
    assertThat(clerk.account().balance()).isEqualTo(Yen.of(22_000));
  }

  @Test
  void compensationStaysWithinLastMonthsBasicCharge() {
    clerk.imports(Clerk.BASIC + " start=2020-04-01").billAndPay("2025-05", 1, 10_000);
    clerk.isRefused("compensation pay", "yen=1010881 on=2025-06-02", "§33-3", "1,010,880");
    clerk.take("compensation pay", "yen=1010880 on=2025-06-02");
    clerk.isRefused("compensation pay", "yen=1 on=2025-06-02", "step 1");
  }

  @Test
  void theWorkListFindsHeldBillsAndDemandOf500Kw() {
    clerk
        .imports("plan=haluene/hv-basic start=2020-04-01 supply_point=" + Clerk.TOKYO)
        .billAndPay("2025-05", 1, 10_000);
    assertThat(clerk.tasks()).containsExactly("flagged-bill", "demand");
    clerk.take("contract change", "kw=550");
    clerk.read("2023-05-01", "2023-05-31", 10_000);
    clerk.get(Billing.class).bill(clerk.caller(), YearMonth.of(2023, 6));
    assertThat(clerk.get(Tasks.class).list(clerk.caller()).toList())
        .extracting(task -> task.kind().code() + " " + task.month() + " " + task.cure())
        .containsExactly("held-bill 2023-06 import rates", "flagged-bill 2025-06 invoice review");
  }

  @Test
  void theTaxOfSeveralClosingChargesIsCutOnce() {
    clerk.imports(Clerk.SOLAR + " start=2025-04-01 end=2025-06-01").on("2025-04-20");
    clerk.take("contract change", "ampere=20");
    clerk.billAndPay("2025-04", 2, 100);
    clerk.take("settle");

    // 3,900 × 10 A ÷ 30 A × 10% and (2,600 + 3,600) × 10% hold 750 × 10 ÷ 110 = 68, not 11 + 56.
    assertThat(clerk.account().standing(ChargeKinds.of(ChargeKind.SHORT_TERM_SURCHARGE)))
        .extracting(entry -> entry.amount() + " " + entry.tax())
        .containsExactly("130 11", "620 57");
  }

  @Test
  void usageAndCompensationAreOnlyForPastDaysOfTheContract() {
    clerk.imports(Clerk.SOLAR + " start=2025-04-01").on("2025-05-10");
    clerk.read("2025-03-01", "2025-03-31", 100);
    String figure = " method=figure kwh=1";

    clerk.isRefused("usage agree", "from=2025-03-01" + figure, "no day of the contract");
    clerk.isRefused("usage agree", "from=2025-05-01 to=2025-05-31" + figure, "not over");
    clerk.isRefused("compensation pay", "yen=1 on=2025-03-31", "no day of the contract");
  }

  @Test
  void aContractThatNeverSuppliedCostsNothingToLeave() {
    clerk.on("2025-03-01").signs(Clerk.SMILE + " start=2025-04-01");
    clerk.take("deposit take", "yen=5000 expected_monthly=5000");
    clerk.take("contract withdraw");
    clerk.on("2025-04-01").take("settle");
    assertThat(clerk.ledger()).containsExactly("deposit -5000", "deposit-return 5000");
  }

  @Test
  void aProratedLastBillIsNoNormalMonth() {
    clerk.imports(Clerk.FBIT + " start=2020-04-01").billAndPay("2025-04", 1, 10_000);
    clerk.take("contract end", "on=2025-05-30");
    clerk.read("2025-05-01", "2025-05-29", 10_000);
    clerk.on("2025-06-03").run(YearMonth.of(2025, 6));
    // 900,000 × 50% × 3
    assertThat(facts(clerk.take("settle"))).contains("early-termination 1350000");
  }

  @Test
  void theUnbilledDaysOfAnImportedContractBeginWithItsFirstReading() {
    clerk
        .imports(Clerk.SMILE + " start=2020-04-01 end=2025-05-20")
        .read("2025-05-01", "2025-05-19", 100);
    clerk.on("2025-05-25").isRefused("settle", "", "2025-05-01 to 2025-05-19");
  }
}
