package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.workflows.AllSteps;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One thing that needs a person.
 *
 * @param contractId empty for a payment that no contract was found for
 * @param day the deadline or, where there is none, since when it has waited
 * @param cure the words of the command that deals with it; for most kinds, the name of a step
 * @param month the bill month, for a task about a bill
 */
public record Task(
    TaskKind kind,
    String contractId,
    LocalDate day,
    Text what,
    String cure,
    @Nullable Yen amount,
    @Nullable YearMonth month) {

  static Task of(TaskKind kind, String contractId, LocalDate day, Text what, String cure) {
    return new Task(kind, contractId, day, what, cure, null, null);
  }

  Task about(Yen sum) {
    return new Task(kind, contractId, day, what, cure, sum, month);
  }

  Task in(YearMonth billMonth) {
    return new Task(kind, contractId, day, what, cure, amount, billMonth);
  }

  /** The step that deals with it, if a workflow does. */
  public Optional<Step> step() {
    return AllSteps.ALL.stream().filter(step -> step.name().equals(cure)).findFirst();
  }
}
