package jp.kenshin.console.internal.tariffs;

import java.util.List;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.office.tariffs.Tariffs;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** {@code tariff list}, {@code tariff install} and {@code tariff remove}. */
@Component
public final class TariffCommands implements CommandSource {
  private static final Field JAR =
      Field.of("jar", "料金バンドルの jar", "The tariff bundle's jar", FieldType.TEXT).required();
  private static final Field SET =
      Field.of("tariff_set", "料金セット", "The tariff set", FieldType.CODE).required();
  private static final Field ALL =
      Field.of("all", "削除済みのセットも表示する", "Show removed sets too", FieldType.YES_NO);

  private final Tariffs tariffs;

  @Activate
  public TariffCommands(@Reference Tariffs tariffs) {
    this.tariffs = tariffs;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.TARIFFS,
                "tariff list",
                "料金セットのバージョンと状態を一覧する",
                "List the tariff sets, with their versions and states")
            .flag(ALL)
            .listing()
            .example("tariff list")
            .runs(call -> call.show(tariffs.list(call.caller(), call.values().isYes(ALL)))),
        Command.of(
                Command.Group.TARIFFS,
                "tariff install",
                "料金バンドルを導入する、または別のバージョンに切り替える",
                "Install a tariff bundle, or swap in another version")
            .details(
                "バンドルは Kenshin と同じ権限で動くプログラムです。信頼できるものだけを導入してください。データフォルダーの tariffs/ に jar を置いても導入されます。",
                "A bundle is a program with all of Kenshin's rights: install only one that you trust. A jar dropped into the data folder's tariffs/ is installed too.")
            .argument("JAR", JAR)
            .previewable()
            .example("tariff install my-tariff-1.1.0.jar")
            .runs(call -> call.show(tariffs.install(call.caller(), call.path(JAR)))),
        Command.of(
                Command.Group.TARIFFS,
                "tariff remove",
                "料金セットを削除する（その契約の請求は保留になる）",
                "Remove a tariff set; its contracts are then held")
            .argument("SET", SET)
            .previewable()
            .example("tariff remove SET")
            .runs(call -> call.show(tariffs.remove(call.caller(), call.values().text(SET)))));
  }
}
