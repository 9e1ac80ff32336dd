package jp.kenshin.console.internal.data;

import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.contracts.EventIntake;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.Intake;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Enters single rows of any table, and shows the import log. */
@Component
public final class EntryCommands implements CommandSource {
  private static final Field KIND =
      Field.of("kind", "表の種類（import と同じ）", "The kind of table, as for import", FieldType.CODE)
          .required();

  private final Imports imports;

  @Activate
  public EntryCommands(@Reference Imports imports) {
    this.imports = imports;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.DATA,
                "enter",
                "ファイルを作らずに、表の 1 行を入力・訂正する",
                "Enter or correct one row of a table, without a file")
            .argument("KIND", KIND)
            .assignments()
            .previewable()
            .example(
                "enter rates rate=fuel_adjustment area=tokyo voltage=hv from=2025-05 to=2025-05 value=-1.23")
            .runs(call -> enter(call, call.values().text(KIND), Values.NONE)),
        Command.of(
                Command.Group.DATA,
                "event add",
                "料金セットが定める事象（供給制限など）を記録する",
                "Record an event that the tariff set declares, such as a curtailment")
            .contract()
            .argument("EVENT", EventIntake.TYPE)
            .argument("FROM", EventIntake.FROM)
            .option(EventIntake.TO)
            .assignments()
            .previewable()
            .example("event add C0001 curtailment 2025-08-04 start_time=13:00 end_time=14:30")
            .runs(
                call ->
                    enter(
                        call,
                        "events",
                        call.values()
                            .only(
                                List.of(
                                    CommonFields.CONTRACT,
                                    EventIntake.TYPE,
                                    EventIntake.FROM,
                                    EventIntake.TO)))),
        Command.of(Command.Group.DATA, "imports", "取込の履歴を表示する", "Show the import log")
            .listing()
            .example("imports")
            .runs(call -> call.show(imports.log(call.caller()))));
  }

  private void enter(Call call, String kind, Values given) {
    Intake intake =
        imports
            .intake(kind)
            .orElseThrow(
                () ->
                    new UsageError(
                        "種類は次のいずれかにしてください: {0}",
                        "KIND must be one of: {0}",
                        imports.intakes().stream()
                            .map(Intake::kind)
                            .collect(Collectors.joining(", "))));
    ImportResult result =
        imports.enter(call.caller(), kind, given.with(call.assignments(imports.fields(intake))));
    call.print(result);
    result.changes().forEach(call::print);
    result.warnings().forEach(call::warn);
  }
}
