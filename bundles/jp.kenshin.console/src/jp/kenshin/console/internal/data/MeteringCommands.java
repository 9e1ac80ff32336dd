package jp.kenshin.console.internal.data;

import java.util.List;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.metering.Metering;
import jp.kenshin.office.metering.ReadingIntake;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists meter data, and traces it to its files. */
@Component
public final class MeteringCommands implements CommandSource {
  private final Metering metering;

  @Activate
  public MeteringCommands(@Reference Metering metering) {
    this.metering = metering;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.DATA,
                "readings",
                "契約の供給地点の検針値を一覧する",
                "List the readings at a contract's supply point")
            .contract()
            .listing()
            .example("readings C0001")
            .runs(call -> call.show(metering.readings(call.caller(), call.contract()))),
        Command.of(
                Command.Group.DATA,
                "reading remove",
                "誤って取り込んだ検針値を削除する",
                "Remove a reading that was imported in error")
            .argument("SUPPLY_POINT", CommonFields.SUPPLY_POINT)
            .argument("FROM", ReadingIntake.FROM)
            .example("reading remove 0600000000000000000001 2025-04-01")
            .runs(
                call ->
                    call.show(
                        metering.removeReading(
                            call.caller(),
                            CommonFields.supplyPoint(call.values()),
                            call.values().date(ReadingIntake.FROM)))),
        Command.of(
                Command.Group.DATA,
                "source",
                "請求月の各値がどのファイルから来たかを表示する",
                "Show which file each figure of a bill month came from")
            .contract()
            .month()
            .listing()
            .example("source C0001 2025-05")
            .runs(
                call -> call.show(metering.origins(call.caller(), call.contract(), call.month()))));
  }
}
