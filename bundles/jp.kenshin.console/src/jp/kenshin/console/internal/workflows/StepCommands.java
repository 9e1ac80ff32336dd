package jp.kenshin.console.internal.workflows;

import java.util.List;
import java.util.Locale;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.workflows.AllSteps;
import jp.kenshin.office.workflows.Workflows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** One command for each step, with the step's own inputs as its parameters. */
@Component
public final class StepCommands implements CommandSource {
  private final Workflows workflows;

  @Activate
  public StepCommands(@Reference Workflows workflows) {
    this.workflows = workflows;
  }

  @Override
  public List<Command> commands() {
    return AllSteps.ALL.stream().map(this::command).toList();
  }

  /** A command with the contract and a step's inputs, and nothing to run yet. */
  static Command taking(String words, Text summary, Step step, List<Field> fields) {
    Command command = Command.of(Command.Group.WORKFLOWS, words, summary).contract();
    for (Field field : fields) {
      if (step.arguments().contains(field)) {
        command.argument(field.name().toUpperCase(Locale.ROOT), field);
      } else if (field.type() == FieldType.YES_NO) {
        command.flag(field);
      } else {
        command.option(field);
      }
    }
    return command;
  }

  private Command command(Step step) {
    List<Field> fields = workflows.fields(step);
    Command command = taking(step.name(), step.label(), step, fields);
    return (step.is(Step.Trait.ENQUIRY) ? command : command.previewable())
        .listing()
        .example(step.example())
        .runs(
            call ->
                call.show(
                    workflows.take(
                        call.caller(), call.contract(), step.name(), call.values().only(fields))));
  }
}
