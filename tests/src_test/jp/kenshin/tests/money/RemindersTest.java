package jp.kenshin.tests.money;

import static jp.kenshin.tests.support.TestOffice.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.receivables.Reminders;
import jp.kenshin.office.receivables.Statements;
import org.junit.jupiter.api.Test;

class RemindersTest extends AtTheDesk {
  private List<String> run(String today) {
    return Desk.lines(desk.get(Reminders.class).remindAll(on(today), Reminders.Policy.USUAL));
  }

  @Test
  void aRunWaitsAWeekChargesTheSetsFeeAndNamesEachDebtOnce() {
    desk.bill("SMILE", "2025-05", 5_000);
    desk.bill("FBIT", "2025-05", 9_000);

    assertThat(run("2025-05-31")).isEmpty();
    assertThat(run("2025-06-01"))
        .containsExactly(
            "2025-06-01,FBIT,2,9000,0,2025-06-11", "2025-06-01,SMILE,3,5000,330,2025-06-11");
    assertThat(run("2025-06-02")).isEmpty();
    desk.bill("SMILE", "2025-06", 4_000);
    assertThat(run("2025-07-02")).containsExactly("2025-07-02,SMILE,6,9330,330,2025-07-14");
  }

  @Test
  void oneReminderADayAndItsReversalTakesTheFeeBack() {
    desk.bill("SMILE", "2025-05", 5_000);
    Reminders reminders = desk.get(Reminders.class);
    assertThatThrownBy(() -> reminders.remind(on("2025-05-25"), "SMILE", Reminders.Policy.USUAL))
        .hasMessageContaining("no debt that is overdue");
    reminders.remind(on("2025-05-26"), "SMILE", Reminders.Policy.USUAL);
    reminders.remind(on("2025-05-26"), "SMILE", Reminders.Policy.USUAL);
    desk.reverse("SMILE", "2025-05-27", 3);

    assertThat(desk.ledger("SMILE"))
        .containsExactly(
            "invoice 5000", "reminder-fee 330", "reminder 0", "reminder 0", "reminder-fee -330");
    assertThat(reminders.list(on("2025-06-01"), YearMonth.of(2025, 5)).toList()).isEmpty();
  }

  @Test
  void debtAgesAtEachBoundary() {
    desk.bill("FBIT", "2025-05", 1);
    desk.bill("FBIT", "2025-06", 20);
    desk.bill("FBIT", "2025-07", 300);
    desk.bill("FBIT", "2025-08", 4_000);
    desk.pay("SMILE", "2025-08-01", 77);
    Statements statements = desk.get(Statements.class);

    // On 24 August the three are 91, 60 and 30 days overdue.
    assertThat(Desk.lines(statements.aged(on("2025-08-23"))))
        .containsExactly("FBIT,見本工業,4000,300,20,1,0,4321");
    assertThat(Desk.lines(statements.aged(on("2025-08-24"))))
        .containsExactly("FBIT,見本工業,4000,300,20,0,1,4321");
    assertThat(Desk.lines(statements.aged(on("2025-08-25"))))
        .containsExactly("FBIT,見本工業,4000,0,300,20,1,4321");
    assertThat(statements.summary(on("2025-08-25"), YearMonth.of(2025, 8)))
        .isEqualTo(new Statements.Summary(Yen.of(77), Yen.of(321), 1));
  }
}
