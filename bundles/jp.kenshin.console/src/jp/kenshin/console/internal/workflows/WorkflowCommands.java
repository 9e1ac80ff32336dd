package jp.kenshin.console.internal.workflows;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Taken;
import jp.kenshin.office.tasks.TaskKind;
import jp.kenshin.office.tasks.Tasks;
import jp.kenshin.office.workflows.Workflows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The work list, a contract's history and next steps, and reversal. */
@Component
public final class WorkflowCommands implements CommandSource {
  private static final Field KIND =
      StepFields.choice("kind", "この種類だけ", "Only this kind", Stream.of(TaskKind.values()));
  private static final Field NUMBER =
      Field.of("no", "手続の番号（history）", "The step's number in the history", FieldType.INTEGER)
          .between("1", "1000000")
          .required();

  private final Workflows workflows;
  private final Tasks tasks;

  @Activate
  public WorkflowCommands(@Reference Workflows workflows, @Reference Tasks tasks) {
    this.workflows = workflows;
    this.tasks = tasks;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.WORKFLOWS,
                "tasks",
                "業務日付に対応が必要なことを一覧する",
                "List what needs a person on the business date")
            .option(KIND)
            .listing()
            .example("tasks")
            .example("tasks --kind overdue")
            .runs(call -> call.show(tasks.list(call.caller(), kinds(call)))),
        Command.of(
                Command.Group.WORKFLOWS,
                "steps",
                "契約の状態と、いまできる手続・できない理由を表示する",
                "Show a contract's states, and which steps are possible now")
            .contract()
            .listing()
            .example("steps C0001")
            .runs(call -> call.show(workflows.steps(call.caller(), call.contract()))),
        Command.of(
                Command.Group.WORKFLOWS,
                "history",
                "契約の手続の履歴を表示する",
                "Show who took which steps on a contract, and why")
            .contract()
            .listing()
            .example("history C0001")
            .runs(call -> call.show(workflows.history(call.caller(), call.contract()))),
        Command.of(
                Command.Group.WORKFLOWS,
                Taken.REVERSAL,
                "誤って行った手続を取り消す",
                "Reverse a step that was entered in error")
            .contract()
            .argument("NO", NUMBER)
            .option(StepFields.WHY.required())
            .previewable()
            .listing()
            .example("step reverse C0001 3 --why \"wrong contract\"")
            .runs(
                call ->
                    call.show(
                        workflows.reverse(
                            call.caller(),
                            call.contract(),
                            (int) call.values().integer(NUMBER),
                            call.values().text(StepFields.WHY)))));
  }

  private static Set<TaskKind> kinds(Call call) {
    return call.values().has(KIND)
        ? EnumSet.of(Coded.parse(TaskKind.class, call.values().text(KIND)))
        : EnumSet.allOf(TaskKind.class);
  }
}
