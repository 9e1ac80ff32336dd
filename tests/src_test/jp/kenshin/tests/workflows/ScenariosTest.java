package jp.kenshin.tests.workflows;

import static jp.kenshin.tests.workflows.Clerk.facts;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.steps.Workflow;
import org.junit.jupiter.api.Test;

/** Each tariff set, from an application to a zero balance. */
class ScenariosTest extends WithAClerk {
  @Test
  void smilePowerTerminatesACustomerWhoStopsPaying() {
    clerk.on("2025-03-10").signs(Clerk.SMILE + " start=2025-04-01");
    clerk.take("contract paperwork", "document=confirmation");
    clerk.take("deposit take", "yen=9000 expected_monthly=3000");
    clerk.on("2025-04-01").take("contract start");
    // 815.10 + 100 × 21.05
    assertThat(clerk.bill("2025-04", 100)).isEqualTo(2920);
    clerk.payAll();
    clerk.bill("2025-05", 100);

    clerk.on("2025-07-10").isRefused("suspension notice", "ground=non-payment", "§28", "§40");
    clerk.isRefused("contract end", "on=2025-07-24 reason=breach", "§40", "2025-07-25");
    clerk.take("contract end", "on=2025-08-01 reason=breach");
    clerk.bill("2025-06", 100);
    clerk.bill("2025-07", 100);

    // May's bill fell due on 3 July, 43 days ago: (2,920 − 265) × 10% × 43 ÷ 365.25 = 31.
    // The deposit covers three bills and 240 yen of the fee.
    assertThat(facts(clerk.on("2025-08-15").take("settle")))
        .containsExactly(
            "last-bill 2920",
            "other-balance 5840",
            "cancellation-fee 2200",
            "deposit-applied -9000",
            "late-interest 31",
            "balance 1991",
            "deposit -9000",
            "deposit-offset 9000");
    assertThat(clerk.state(Workflow.SETTLEMENT)).isEqualTo("to-collect");
    assertThat(clerk.account().debts())
        .allMatch(debt -> LocalDate.parse("2025-09-14").equals(debt.due()));
    clerk.pay(1991);
    clerk.hasClosed();
  }

  @Test
  void fbitStopsSupplyResumesItAndChargesForLateNotice() {
    clerk.on("2024-02-01").signs(Clerk.FBIT + " start=2024-03-01");
    // 1,500 × 600 × 50% × 31 ÷ 31
    assertThat(facts(clerk.take("contract postpone", "on=2024-04-01 by_customer")))
        .contains("fee 450000");
    clerk.on("2024-04-01").take("deposit take", "yen=3000000 expected_monthly=1100000");
    clerk.billAndPay("2024-04", 12, 10_000);
    clerk.bill("2025-04", 10_000);

    // Due on Monday 26 May.
    clerk
        .on("2025-05-26")
        .isRefused("suspension notice", "ground=non-payment", "§27(2)①", "2025-05-27");
    clerk.on("2025-05-27").take("suspension notice", "ground=non-payment");
    clerk
        .on("2025-05-31")
        .isRefused(
            "suspension start",
            "ground=non-payment",
            "§27(2)①: five days' notice; the earliest day is 2025-06-01");
    assertThat(clerk.on("2025-06-01").tasks()).contains("notice-matured", "overdue");
    clerk.take("suspension start", "ground=non-payment");
    clerk.on("2025-06-07").isRefused("suspension end", "", "§28", "1,100,000");
    clerk.pay(1_100_000);
    // 1,000,000 × 10% × 12 ÷ 365
    assertThat(clerk.sum("late-interest")).isEqualTo(3287);
    assertThat(clerk.tasks()).contains("resume");
    assertThat(facts(clerk.take("suspension end"))).contains("days 6");
    clerk.billAndPay("2025-05", 1, 10_000);
    // 1,100,000 − 900,000 × 50% × 6 ÷ 30
    assertThat(clerk.bill("2025-06", 10_000)).isEqualTo(1_010_000);
    clerk.payAll();

    assertThat(facts(clerk.take("contract end", "on=2025-08-01"))).contains("expected 1350000");
    clerk.bill("2025-07", 10_000);
    // Interest: 3,000,000 × 0.05% × 490 ÷ 365 = 2,013.
    assertThat(facts(clerk.on("2025-08-04").take("settle")))
        .containsExactly(
            "last-bill 1100000",
            "other-balance 0",
            "early-termination 1350000",
            "deposit-applied -2450000",
            "balance 0",
            "deposit -3000000",
            "deposit-interest -2013",
            "deposit-offset 2450000",
            "deposit-return 552013");
    clerk.hasClosed();
  }

  @Test
  void halueneRefundsTheMarketPlansExcessAndChargesForLeavingMidTerm() {
    clerk.on("2024-03-01").signs(Clerk.MARKET + " start=2024-04-01");
    clerk.take("deposit request", "yen=5000000 expected_monthly=3500000");
    clerk.take("deposit take", "yen=5000000 expected_monthly=3500000");
    clerk.billAndPay("2024-04", 13, 100_000);
    assertThat(clerk.sum("refund-guarantee")).isZero();

    // 12 × 3,527,240 − (12 × 1,010,880 + 900,000 × 16.08 + 300,000 × 17.22)
    assertThat(clerk.bill("2025-05", 100_000)).isEqualTo(3_527_240);
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(-10_558_320);
    clerk.run(YearMonth.of(2025, 6));
    clerk.isRefused("contract end", "on=2025-09-01", "§9-2", "2025-09-03");
    clerk.take("contract end", "on=2025-10-01");
    clerk.bill("2025-06", 100_000);
    assertThat(clerk.account().balance()).isEqualTo(Yen.of(2 * 3_527_240 - 10_558_320));
    clerk.billAndPay("2025-07", 2, 100_000);
    clerk.isRefused("deposit offset", "", "§15-4");
    clerk.bill("2025-09", 100_000);

    assertThat(clerk.tasks()).containsExactly("deposit-return", "settle");
    // 3 × 327,240; the deposit covers that and the last bill.
    assertThat(facts(clerk.take("settle")))
        .contains("early-termination 981720", "balance 0", "deposit-return 491040");
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(-10_558_320);
    clerk.hasClosed();
  }

  @Test
  void solarMateSurchargesAShortContractAndTurnsToTheGuarantor() {
    clerk.on("2025-03-10").signs(Clerk.SOLAR + " start=2025-04-01");
    clerk.take("contract paperwork", "document=confirmation");
    clerk.take(
        "contract particulars", "solar_until=2035-03-31 guarantor=保証 solar_compensation=100000");
    clerk.billAndPay("2025-04", 1, 100);
    clerk.on("2025-05-20").take("contract change", "ampere=20");
    clerk.billAndPay("2025-05", 1, 100);
    assertThat(clerk.tasks()).containsExactly("reduction");
    // 7,800 × 10 A ÷ 30 A × 10%
    assertThat(facts(clerk.take("reduction settle"))).contains("short-term-surcharge 260");
    clerk.isRefused("reduction settle", "", "no reduction");
    clerk.payAll();

    assertThat(clerk.bill("2025-06", 100)).isEqualTo(3600);
    clerk.on("2025-08-01").take("contract end", "on=2025-08-01 reason=breach");
    assertThat(clerk.account().debts())
        .extracting(Debt::due)
        .containsExactly(LocalDate.parse("2025-08-01"));
    clerk.bill("2025-07", 100);
    // (7,800 × 20 ÷ 30 + 7,200) × 10%
    assertThat(facts(clerk.take("settle"))).contains("short-term-surcharge 1240", "balance 8440");
    assertThat(clerk.account().overdueTotal(LocalDate.parse("2025-08-04"))).isEqualTo(Yen.of(8440));

    clerk.isRefused("guarantor pay", "yen=8440 elsewhere=595000", "§21-3②", "at most 5,000");
    clerk.take("guarantor pay", "yen=5000 elsewhere=595000");
    clerk.isRefused("guarantor pay", "yen=1", "at most 0");
    // 3,600 × 14.6% × 2 ÷ 365
    assertThat(clerk.sum("late-interest")).isEqualTo(2);
    clerk.pay(3442);
    clerk.hasClosed();
  }
}
