package jp.kenshin.console.internal.control;

import java.util.List;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.office.billing.SharedRuns;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Looks after billing runs on a shared database. */
@Component
public final class RunCommands implements CommandSource {
  private final SharedRuns runs;

  @Activate
  public RunCommands(@Reference SharedRuns runs) {
    this.runs = runs;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.ADMINISTRATION,
                "bill reset",
                "共有データベースで途中になった請求処理を取り消す",
                "Forget an unfinished billing run on a shared database")
            .month()
            .details(
                "残りを別のバージョンの料金セットで請求するときと、以前の請求より古いバージョンに戻すときにだけ必要です。発行済みの請求書は変わりません。",
                "Needed only to bill the rest of the month on other tariff versions, or to go back to older ones. No invoice changes.")
            .example("bill reset 2025-05")
            .runs(call -> call.show(runs.reset(call.caller(), call.month()))));
  }
}
