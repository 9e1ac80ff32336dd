package jp.kenshin.tests.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.books.Verifier;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.workflows.Workflows;
import jp.kenshin.tests.support.TestOffice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "DISPLAY", matches = ".+")
class WizardsIT extends AtTheDesk {
  @Test
  void eachOfTheFourWizardsStoresWhatItPreviewed() throws Exception {
    billJuly();
    try (Clerk clerk = window("2025-08-20", "en")) {
      contract(clerk);
      deposit(clerk);
      suspension(clerk);
      settlement(clerk);
      leave(clerk);
    }

    try (TestOffice office = office()) {
      Caller caller = TestOffice.on("2025-08-20");
      Contract accepted = office.get(Contracts.class).get(caller, "S1");
      assertThat(accepted.start()).isEqualTo("2025-09-01");
      assertThat(accepted.latest().values().byName())
          .containsEntry("plan", "smilepower/dento-s")
          .containsEntry("ampere", "30");
      assertThat(account(office, "F1").standing(EntryKind.DEPOSIT))
          .extracting(entry -> Math.abs(entry.amount().value()))
          .containsExactly(180_000L);
      assertThat(steps(office, "F2")).containsExactly("suspension notice");
      assertThat(steps(office, "F1")).containsExactly("deposit take", "contract end", "settle");
      assertThat(account(office, "F1").deposit()).isEqualTo(Yen.ZERO);
      assertThat(office.get(Verifier.class).verify(caller).faults()).isEmpty();
    }
  }

  private static void contract(Clerk clerk) {
    clerk.click("Customers", "New application…", "Preview").see("This is needed");
    clerk
        .type("Contract", "S1")
        .type("Customer name", "見本 花子")
        .type("Start", "2025/9/1")
        .type("Reading day", 1);
    clerk.type("Supply point", "04123").see("22");
    clerk.type("Supply point", "0400000000000000000003").choose("Payment", "transfer");
    clerk.choose("Plan", "smilepower/dento-s").type("Contract current", "30");
    clerk.click("Preview").see("2025-09-01").click("Confirm", "Close");
    clerk.click("Home").open("Decide").seeDisabled("Accept the application").see("§2-13");
    clerk
        .click("Record a document as handed over")
        .choose("Document", "before signing")
        .click("Preview", "Confirm", "Close");
    clerk.open("Decide").click("Accept the application", "Preview", "Confirm", "Close");
  }

  private static void deposit(Clerk clerk) {
    clerk.search("F1").click("Deposit…").seeDisabled("Return the deposit").click("Take a deposit");
    // The terms cap it at three months, 3 × 60,000, and say so before any button is pressed.
    clerk.type("Expected monthly", 60_000).type("Amount", 180_001).see("§", "180,000");
    clerk.type("Amount", "180,000").click("Preview").see("180,000").click("Confirm", "Close");
  }

  private static void suspension(Clerk clerk) {
    clerk
        .search("F2")
        .click("Suspension…")
        .seeDisabled("Resume supply")
        .click("Give notice of a suspension");
    clerk.choose("Ground", "payment").click("Preview").see("§").click("Confirm", "Close");
  }

  private static void settlement(Clerk clerk) {
    clerk.search("F1").click("Settlement…").seeDisabled("Settle").click("Close");
    clerk.click("Contract…", "End the contract").type("End day", "2025-07-01").choose("Reason", "");
    clerk.choose("Both sides", "Yes").click("Preview", "Confirm", "Close");
    clerk
        .click("Settlement…", "Settle")
        .choose("Another system", "Yes")
        .click("Preview")
        .see("180,000");
    clerk.click("Confirm", "Close");
  }

  private static List<String> steps(TestOffice office, String id) {
    return office.get(Workflows.class).history(TestOffice.on("2025-08-20"), id).toList().stream()
        .map(recorded -> recorded.taken().step())
        .toList();
  }
}
