package jp.kenshin.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.office.bank.Orders;
import jp.kenshin.office.bank.Refunds;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.AwaitingApproval;
import jp.kenshin.office.control.User;
import jp.kenshin.office.control.UserStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.receivables.Charges;
import jp.kenshin.office.receivables.OneOff;
import jp.kenshin.office.receivables.Payments;
import org.junit.jupiter.api.Test;

/** What gives money away as a write-off does needs a second person as a write-off does. */
class GivingAwayTest extends Retail {
  private static final Caller CLERK = on("2025-08-01");

  @Test
  void reversingWhatIsOwedWaitsButReversingAPaymentDoesNot() {
    contract("A", "transfer");
    OneOff works = new OneOff(Yen.of(5_500), TaxTreatment.INCLUDED, "工事費", "");
    office.get(Charges.class).charge(CLERK, "A", works, LedgerAccount.PASS_THROUGH, null);
    pay("2025-08-01", "A", 100);
    turnApprovalOn();

    reverse(2);
    assertThatThrownBy(() -> reverse(1)).isInstanceOf(AwaitingApproval.class);
    assertThat(balance("A")).isEqualTo(5_500);
    assertThat(office.get(Approvals.class).open(CLERK).toList())
        .singleElement()
        .matches(request -> request.detail().equals("#1 charge 5,500"));

    grant(1);
    reverse(1);
    reverse(1);
    assertThat(balance("A")).isZero();
  }

  @Test
  void aRefundThatWentToTheBankComesBackOnlyWithItsLineAndAnApproval() throws IOException {
    withAccount("A", "transfer");
    pay("2025-08-01", "A", 3_000);
    office.get(Refunds.class).export(CLERK, List.of("A"), null, newFolder());

    assertThatThrownBy(() -> reverse(2)).hasMessageContaining("bank cancel");
    turnApprovalOn();
    Orders orders = office.get(Orders.class);
    assertThatThrownBy(() -> orders.cancel(CLERK, 1, null)).isInstanceOf(AwaitingApproval.class);
    assertThat(balance("A")).isZero();

    grant(1);
    orders.cancel(CLERK, 1, null);
    assertThat(balance("A")).isEqualTo(-3_000);
  }

  @Test
  void anOpeningFileAddsDebtsButGivesNothingAway() {
    contract("A", "transfer");
    String header = "contract_id,amount,due\n";
    String moved = header + "A,9000,2025-06-25\nA,-500,";
    office.load("balances", moved);
    turnApprovalOn();

    assertThat(office.load("balances", moved).unchanged()).isEqualTo(2);
    office.load("balances", header + "A,9100,2025-06-25\nA,200,2025-05-25");
    for (String row : List.of("A,1,2025-06-25", "A,-501,", "A,-1,2025-04-25")) {
      assertThatThrownBy(() -> office.load("balances", header + row))
          .hasMessageContaining("approval off");
    }
    assertThatThrownBy(() -> office.load("deposits", "contract_id,amount,taken_on\nA,1,2019-04-01"))
        .hasMessageContaining("approval off");
    assertThat(balance("A")).isEqualTo(9_100 + 200 - 500);
  }

  private void reverse(int entry) {
    office.get(Payments.class).reverse(CLERK, "A", entry, "in error");
  }

  private void grant(long request) {
    office.get(Approvals.class).grant(as(Role.APPROVER), request);
  }

  private void turnApprovalOn() {
    office
        .office()
        .write(
            CLERK,
            Action.of("staff", ""),
            tx -> {
              for (Role role : Role.values()) {
                tx.store(UserStore.class)
                    .save(new User(role.code(), role, true, "", "", 0, Instant.EPOCH));
              }
              return tx;
            });
    office.get(Approvals.class).turnOn(as(Role.ADMINISTRATOR));
  }

  private static Caller as(Role role) {
    return Caller.of(role.code(), LocalDate.of(2025, 8, 1));
  }
}
