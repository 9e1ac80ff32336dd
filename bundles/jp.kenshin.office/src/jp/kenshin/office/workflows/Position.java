package jp.kenshin.office.workflows;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.Workflow;

/**
 * Where a contract stands in one workflow, and what can be done next.
 *
 * @param options every step of the workflow, in the order of its usual course
 */
public record Position(Workflow workflow, Coded state, List<Option> options) {
  /**
   * A step as it applies to one contract now.
   *
   * @param fields its inputs under the contract's tariff set
   * @param suggested what a form may begin with
   * @param refusal why the step is not possible, with the clause; empty if it is
   */
  public record Option(Step step, List<Field> fields, Values suggested, Optional<Text> refusal) {
    public boolean isAllowed() {
      return refusal.isEmpty();
    }
  }
}
