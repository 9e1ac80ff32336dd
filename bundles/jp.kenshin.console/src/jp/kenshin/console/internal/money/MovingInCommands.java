package jp.kenshin.console.internal.money;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.office.migration.Compared;
import jp.kenshin.office.migration.ShadowRun;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The shadow run. Opening figures come in through {@code import}. */
@Component
public final class MovingInCommands implements CommandSource {
  private static final Field TOLERANCE =
      Field.of(
              "tolerance",
              "一致とみなす差額（円）",
              "The difference in yen that still counts as the same",
              FieldType.INTEGER)
          .between("0", "1000000");

  private final ShadowRun shadow;

  @Activate
  public MovingInCommands(@Reference ShadowRun shadow) {
    this.shadow = shadow;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.BILLING,
                "shadow",
                "旧システムの請求と比べ、差異を一覧する",
                "List where a month's bills differ from the old system's")
            .month()
            .option(TOLERANCE)
            .listing()
            .details(
                "先に import old-bills で旧システムの請求を取り込みます。請求書は発行せず、何も変更しません。",
                "First supply the old system's bills with import old-bills. It issues nothing and changes nothing.")
            .example("shadow 2025-05")
            .example("shadow 2025-05 --tolerance 1 --save differences.xlsx")
            .runs(this::compare));
  }

  private void compare(Call call) {
    Yen tolerance = Yen.of(call.values().has(TOLERANCE) ? call.values().integer(TOLERANCE) : 0);
    ShadowRun.Report report = shadow.compare(call.caller(), call.month(), tolerance);
    call.show(report.differences());
    call.say(report.summary());
    call.held(report.count(Compared.Verdict.HELD));
  }
}
