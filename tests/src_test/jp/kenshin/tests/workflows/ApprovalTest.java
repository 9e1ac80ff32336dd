package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Map;
import jp.kenshin.office.control.Approvals;
import jp.kenshin.office.control.AwaitingApproval;
import jp.kenshin.office.control.Request;
import jp.kenshin.office.control.User;
import jp.kenshin.office.control.UserStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Role;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Workflow;
import jp.kenshin.office.workflows.AllSteps;
import jp.kenshin.office.workflows.Workflows;
import org.junit.jupiter.api.Test;

/** Roles and second-person approval hold for a step, and for every other way to its effect. */
class ApprovalTest extends WithAClerk {
  @Test
  void aViewerCanOnlyEnquire() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").on("2025-06-01");
    nameTheStaff();
    Workflows workflows = clerk.get(Workflows.class);

    for (Step step : AllSteps.ALL) {
      if (!step.is(Step.Trait.ENQUIRY)) {
        assertThatThrownBy(() -> workflows.take(as("viewer"), "C", step.name(), Clerk.values("")))
            .hasMessageContaining("needs the role clerk");
      }
    }
    assertThatThrownBy(() -> workflows.reverse(as("viewer"), "C", 1, "in error"))
        .hasMessageContaining("needs the role clerk");
    workflows.take(as("viewer"), "C", "quote", Clerk.values("on=2025-07-01"));
    assertThat(clerk.contract().end()).isNull();
    assertThat(clerk.history()).isEmpty();
  }

  @Test
  void takingBackAResumptionStopsSupplyAndSoWaits() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").on("2025-06-05");
    nameTheStaff();
    waitsForApproval(() -> clerk.take("suspension start", "ground=danger"));
    clerk.take("suspension end");

    waitsForApproval(() -> clerk.reverse("suspension end"));
    assertThat(clerk.state(Workflow.SUSPENSION)).isEqualTo("suspended");
    clerk.reverse("suspension start");
    assertThat(clerk.state(Workflow.SUSPENSION)).isEqualTo("none");
  }

  @Test
  void takingBackAChargeWaitsAsAWriteOffDoes() {
    clerk.imports(Clerk.SMILE + " start=2020-04-01").on("2025-06-05");
    nameTheStaff();
    clerk.take("charge pass", "yen=11000 cost=works");

    assertThat(waitsForApproval(() -> clerk.reverse("charge pass")).detail())
        .contains("charge pass", "11000");
    assertThat(clerk.sum("pass-through")).isZero();
  }

  @Test
  void aRefundOfTheClerksOwnFigureWaitsAsACreditDoes() {
    clerk.imports(Clerk.MARKET + " start=2024-04-01").billAndPay("2025-03", 3, 100_000);
    nameTheStaff();

    assertThat(waitsForApproval(() -> clerk.take("guarantee settle", "yen=123456")).detail())
        .contains("123456");
    assertThat(clerk.sum("refund-guarantee")).isEqualTo(-123_456);
  }

  private void nameTheStaff() {
    Map<String, Role> roles =
        Map.of(
            clerk.caller().user(),
            Role.CLERK,
            "viewer",
            Role.VIEWER,
            "approver",
            Role.APPROVER,
            "administrator",
            Role.ADMINISTRATOR);
    clerk
        .office()
        .office()
        .write(
            clerk.caller(),
            Action.of("staff", ""),
            tx -> {
              UserStore users = tx.store(UserStore.class);
              roles.forEach(
                  (name, role) -> users.save(new User(name, role, true, "", "", 0, Instant.EPOCH)));
              return tx;
            });
    clerk.get(Approvals.class).turnOn(as("administrator"));
  }

  /** Checks that the work is held up, approves it, and does it. */
  private Request waitsForApproval(Runnable work) {
    assertThatThrownBy(work::run).isInstanceOf(AwaitingApproval.class);
    Approvals approvals = clerk.get(Approvals.class);
    Request request = approvals.open(as("approver")).toList().get(0);
    approvals.grant(as("approver"), request.number());
    work.run();
    return request;
  }

  private Caller as(String user) {
    return Caller.of(user, clerk.caller().today());
  }
}
