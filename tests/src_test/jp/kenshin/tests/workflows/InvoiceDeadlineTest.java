package jp.kenshin.tests.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import jp.kenshin.office.tasks.TaskKind;
import jp.kenshin.office.tasks.Tasks;
import org.junit.jupiter.api.Test;

class InvoiceDeadlineTest extends WithAClerk {
  @Test
  void anUnbilledReadingIsListedWithTheTenthBusinessDayWhereTheTermsSetIt() {
    clerk
        .with("S")
        .imports(Clerk.SMILE + " start=2020-04-01")
        .read("2025-04-01", "2025-04-30", 100);
    clerk
        .with("H")
        .imports(Clerk.BASIC + " start=2025-04-01")
        .read("2025-03-01", "2025-03-31", 100);
    clerk.read("2025-04-01", "2025-04-30", 100);
    assertThat(deadlinesOn("2025-04-30")).isEmpty();
    // 1, 2, 7, 8, 9 and 12 to 16 May: the 5th and 6th are holidays.
    assertThat(deadlinesOn("2025-05-01")).containsExactly("H 2025-05-16 2025-05");
    clerk.run(YearMonth.of(2025, 5));
    assertThat(deadlinesOn("2025-05-01")).isEmpty();
  }

  private List<String> deadlinesOn(String day) {
    return clerk
        .get(Tasks.class)
        .list(clerk.on(day).caller(), Set.of(TaskKind.INVOICE_DEADLINE))
        .toList()
        .stream()
        .map(task -> task.contractId() + " " + task.day() + " " + task.month())
        .toList();
  }
}
