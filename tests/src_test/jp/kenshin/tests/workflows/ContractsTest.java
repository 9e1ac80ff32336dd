package jp.kenshin.tests.workflows;

import static jp.kenshin.tests.workflows.Clerk.facts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.steps.Workflow;
import org.junit.jupiter.api.Test;

class ContractsTest extends WithAClerk {
  private static final String APPLICATION = Clerk.CUSTOMER + " start=2025-04-01 " + Clerk.SMILE;

  @Test
  void anApplicationIsCheckedForAreaSizeAndClosedPlans() {
    clerk.on("2025-03-01");
    clerk.isRefused(
        "contract apply",
        APPLICATION + " supply_point=" + Clerk.TOKYO,
        "not offered in the Tokyo area");
    clerk.isRefused(
        "contract apply", APPLICATION + " plan=smilepower/denka kva=8", "closed to new applicants");
    clerk.isRefused(
        "contract apply", APPLICATION + " plan=smilepower/dento-l kva=60", "less than 50 kVA");
    clerk.isRefused("contract apply", APPLICATION + " " + Clerk.BASIC + " kw=30", "50 kW or more");
    assertThat(clerk.state(Workflow.CONTRACT)).isEqualTo("unknown");
    assertThat(facts(clerk.take("contract size", "breaker=40 wiring=single-200")))
        .containsExactly("kva 8");
    clerk.signs(Clerk.BASIC + " kw=30 start=2025-04-01 exception");
    assertThat(clerk.state(Workflow.CONTRACT)).isEqualTo("accepted");
  }

  @Test
  void papersAreDueBeforeAndAfterSigning() {
    clerk.on("2025-03-01").take("contract apply", APPLICATION);
    assertThat(clerk.tasks()).containsExactly("application");
    clerk.isRefused("contract accept", "", "§2-13", "--document explanation");
    clerk.isRefused("deposit take", "yen=1 expected_monthly=1", "only an application");
    clerk.take("contract paperwork", "document=explanation");
    assertThat(facts(clerk.take("contract accept")))
        .contains("term_end 2026-03-31", "notice_by 2026-03-16");
    assertThat(clerk.on("2025-04-01").tasks()).containsExactly("paperwork", "start");
    clerk.take("contract paperwork", "document=confirmation");
    assertThat(clerk.take("contract paperwork", "document=confirmation").summary().toString())
        .startsWith("Already recorded");
    clerk.on("2025-04-03").take("contract start", "on=2025-04-02");
    assertThat(clerk.contract().start()).isEqualTo("2025-04-02");
    assertThat(clerk.tasks()).isEmpty();
    clerk.isRefused("contract apply", APPLICATION, "exists already");
  }

  @Test
  void anApplicationIsDeclinedWithAReasonAndMayBeMadeAgain() {
    clerk.on("2025-03-01").take("contract apply", APPLICATION);
    clerk.isRefused("contract decline", "", "why");
    clerk.take("contract decline", "why=arrears");
    assertThat(clerk.state(Workflow.CONTRACT)).isEqualTo("declined");
    assertThat(clerk.tasks()).isEmpty();
    clerk.signs(Clerk.SMILE + " start=2025-04-01");
    clerk.reverse("contract accept");
    assertThat(clerk.state(Workflow.CONTRACT)).isEqualTo("applied");
    clerk.take("contract accept", "start=2025-05-01");
    assertThat(clerk.contract().suppliesOn(LocalDate.parse("2025-05-01"))).isTrue();
    clerk.take("contract withdraw");
    assertThat(facts(clerk.take("charge pass", "yen=11000 cost=abandoned-works")))
        .contains("pass-through 11000");
    assertThat(clerk.on("2025-05-20").tasks()).containsExactly("overdue");
  }

  @Test
  void aMoveOutAndAMoveInOnOneDayBillTheRightPeople() {
    clerk.imports(Clerk.SOLAR + " start=2020-04-01").with("NEW").on("2025-06-01");
    assertThat(
            clerk
                .take("contract apply", Clerk.CUSTOMER + " start=2025-06-11 " + Clerk.SOLAR)
                .warnings())
        .singleElement()
        .asString()
        .contains("the contract C");
    clerk.take("contract paperwork", "document=explanation");
    clerk.isRefused("contract accept", "", "the contract C");
    clerk.with("C").take("contract end", "on=2025-06-11 reason=move");
    clerk.with("NEW").take("contract accept");
    clerk.read("2025-06-01", "2025-06-10", 10);
    clerk.read("2025-06-11", "2025-06-30", 100);
    clerk.on("2025-07-03").run(YearMonth.of(2025, 7));
    // 900 × 20 ÷ 30 + 3,000, and 900 × 10 ÷ 30 + 300
    assertThat(clerk.ledger()).containsExactly("invoice 3600");
    assertThat(clerk.with("C").ledger()).containsExactly("invoice 600");
    assertThatThrownBy(() -> clerk.reverse("contract end"))
        .hasMessageContaining("the contract NEW");
  }

  @Test
  void aPlanChangesAtTheNextReadingAndItsFeeIsChargedOnce() {
    clerk.imports(Clerk.SMILE + " start=2024-04-01").on("2025-06-11");
    clerk.isRefused("contract change", "plan=smilepower/denka kva=8", "closed");
    clerk.isRefused("contract change", "plan=smilepower/dento-l", "kva");
    clerk.isRefused("contract change", "ampere=40 on=2025-06-01", "agreed");
    assertThat(facts(clerk.take("contract change", "plan=smilepower/dento-l kva=8")))
        .contains("effective 2025-07-01", "fee 330");
    clerk.take("contract change", "plan=smilepower/dento-l kva=8");
    assertThat(clerk.ledger()).containsExactly("fee 330");
    assertThat(clerk.contract().latest().values().has("ampere")).isFalse();

    clerk.reverse("contract change");
    assertThat(clerk.contract().versions())
        .singleElement()
        .extracting(version -> version.plan().plan())
        .isEqualTo("dento-s");
    assertThat(clerk.ledger()).containsExactly("fee 330", "fee -330");
  }

  @Test
  void aSuccessorKeepsTheDebtsAndNotTheOldMailAddress() {
    clerk.imports(Clerk.SOLAR + " start=2024-04-01 email=old@example.com").bill("2025-05", 100);
    clerk.isRefused("contract transfer", "customer_name=承継", "§31");
    clerk.take("contract transfer", "customer_name=承継 customer_id=K2 agreed");
    clerk.take("contract payment", "payment=card");
    ContractVersion now = clerk.contract().latest();
    assertThat(List.of(now.customerName(), now.payment().code(), clerk.contract().customerId()))
        .containsExactly("承継", "card", "K2");
    assertThat(now.values().has("email")).isFalse();
    assertThat(clerk.account().balance()).isEqualTo(Yen.of(3900));
    assertThat(clerk.bill("2025-06", 100)).as("the period is not split").isEqualTo(3900);
    assertThatThrownBy(() -> clerk.reverse("contract transfer"))
        .hasMessageContaining("contract payment");
  }

  @Test
  void aRenewalIsOnTheListUntilItIsDecidedOrTooLate() {
    clerk.imports(Clerk.BASIC + " start=2024-04-01");
    assertThat(clerk.on("2024-12-16").tasks()).doesNotContain("renewal");
    assertThat(clerk.on("2024-12-17").tasks()).contains("renewal");
    assertThat(facts(clerk.take("contract renew"))).contains("term_end 2026-03-31");
    assertThat(clerk.tasks()).doesNotContain("renewal");
    clerk.isRefused("contract end", "on=2025-03-31 reason=expiry", "§9-1", "2025-04-01");
    clerk
        .on("2025-01-01")
        .isRefused(
            "contract end", "on=2025-04-01 reason=expiry", "due by 2024-12-31", "2026-04-01");
    clerk.on("2024-12-31").take("contract end", "on=2025-04-01 reason=expiry");
    assertThat(clerk.state(Workflow.CONTRACT)).isEqualTo("ending");
  }

  @Test
  void repeatingANoticeKeepsItsFirstDay() {
    clerk
        .imports(Clerk.FBIT + " start=2020-04-01")
        .on("2025-05-20")
        .take("contract end", "on=2025-08-01");
    clerk.on("2025-07-20").take("contract end", "on=2025-08-01");
    assertThat(clerk.history()).hasSize(1);
    clerk.take("contract end", "on=2025-08-01 reason=move");
    clerk.bill("2025-07", 10_000);
    assertThat(facts(clerk.take("settle")))
        .containsExactly("last-bill 1100000", "other-balance 0", "balance 1100000");
  }

  @Test
  void anInputOfAnotherSetIsRefusedAndAForbiddenStepShowsItsClause() {
    clerk.imports(Clerk.BASIC + " start=2020-04-01").on("2025-05-20");
    clerk.isRefused("contract end", "on=2025-10-01 move_fee=100", "no use for move_fee");
    assertThat(clerk.option("deposit offset").refusal().orElseThrow().toString())
        .startsWith("§15-4");
    assertThat(clerk.option("contract end").suggested())
        .isEqualTo(Clerk.values("on=2025-08-20 reason=customer"));
    assertThat(get("suspension notice", "ground").choices())
        .extracting(Choice::code)
        .contains("non-payment")
        .doesNotContain("misuse");
  }

  @Test
  void particularsCanComeFromAFile() {
    clerk.imports(Clerk.SOLAR + " start=2020-04-01");
    String file = "contract_id,solar_until\nC,2025-06-30";
    assertThat(clerk.office().load("particulars", file).added()).isEqualTo(1);
    assertThat(clerk.office().load("particulars", file).unchanged()).isEqualTo(1);
    assertThat(clerk.on("2025-05-20").tasks()).contains("renewal");
    assertThatThrownBy(
            () -> clerk.office().load("particulars", "contract_id,term_until\nC,2025-06-30"))
        .hasMessageContaining("no use for term_until");
    assertThatThrownBy(
            () -> clerk.office().load("particulars", "contract_id,solar_until\nC,2019-06-30"))
        .hasMessageContaining("before it begins");
  }

  @Test
  void puttingOffAnEndIsNoNewNoticeButBringingItForwardIs() {
    clerk
        .imports(Clerk.BASIC + " start=2020-04-01")
        .on("2025-03-01")
        .take("contract end", "on=2025-06-01");
    clerk.on("2025-05-20").take("contract end", "on=2025-07-01");
    assertThat(clerk.contract().end()).isEqualTo("2025-07-01");
    clerk.isRefused("contract end", "on=2025-06-15", "§9-2", "2025-08-20");
  }

  @Test
  void addingToAnEndKeepsItsReason() {
    clerk.imports(Clerk.SMILE + " start=2025-04-01").on("2025-05-01");
    clerk.take("contract end", "on=2025-06-01 reason=move");

    // 500 × 110%, where the customer's plain notice would cost 2,200
    assertThat(facts(clerk.take("contract end", "on=2025-06-01 move_fee=500")))
        .contains("expected 550");
  }

  @Test
  void noticeForAnImportedEndCountsFromTheBusinessDate() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01 end=2025-06-01");

    clerk.on("2025-05-18").isRefused("contract end", "on=2025-06-01 reason=breach", "2025-06-02");
    clerk.on("2025-05-17").take("contract end", "on=2025-06-01 reason=breach");
  }

  @Test
  void aWithdrawnContractStaysWithdrawnBeforeItsStartDayToo() {
    clerk.on("2025-03-01").signs(Clerk.SMILE + " start=2025-04-01");
    clerk.take("contract withdraw");

    clerk.isRefused("contract end", "on=2025-09-01 agreed", "withdrawn");
    clerk.isRefused("deposit take", "yen=1 expected_monthly=1", "never");
  }

  @Test
  void anImportOvertakesAnOpenApplication() {
    clerk.on("2025-04-01").take("contract apply", APPLICATION);
    clerk.take("contract paperwork", "document=explanation");
    clerk.imports(Clerk.SMILE + " start=2025-03-20");

    clerk.isRefused("contract accept", "", "supplying");
    assertThat(clerk.tasks()).isEmpty();
  }

  private Field get(String step, String name) {
    return clerk.option(step).fields().stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
