package jp.kenshin.console.internal.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.DemoMark;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.demo.Demo;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Loads the demo, and says what to try next. */
@Component
public final class DemoCommands implements CommandSource {
  private final Demo demo;
  private final Office office;

  @Activate
  public DemoCommands(@Reference Demo demo, @Reference Office office) {
    this.demo = demo;
    this.office = office;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(
                Command.Group.START,
                "demo",
                "架空の顧客を読み込んで請求する",
                "Load made-up customers on every tariff set, and bill them")
            .details(
                "--data がなければ専用のフォルダー ~/.kenshin-demo を使います。実際のデータがあるフォルダーには入れません。",
                "Without --data it uses a folder of its own, ~/.kenshin-demo. It refuses a folder that has real data.")
            .example("demo")
            .runs(this::load));
  }

  private void load(Call call) {
    Demo.Result result = demo.load(call.caller());
    call.print(DemoMark.NOTICE);
    call.print(
        Text.of(
            "{0} 件の契約を {1} に読み込み、13 か月分を請求しました。",
            "Loaded {0} contracts into {1}, and billed thirteen months.",
            result.contracts(),
            result.folder()));
    BillingCommands.tell(call, result.run());
    call.print(Text.of("\n次に試すコマンド:", "\nTry next:"));
    LocalDate today = call.terminal().today();
    String url = office.location().databaseUrl();
    String start =
        "  "
            + launcher()
            + " --data "
            + quoted(result.folder().toString())
            + (url == null ? "" : " --db " + quoted(url))
            + (today == null ? "" : " --today " + today)
            + " ";
    YearMonth month = result.run().month();
    String contract = result.contractId();
    Stream.of(
            "invoices " + month,
            "explain " + contract + " " + month,
            "ledger " + contract,
            "compare " + contract,
            "pdf " + month + " --out " + quoted(result.folder().resolve("pdf").toString()),
            "tasks",
            "verify",
            "desktop")
        .forEach(command -> call.print(Text.plain(start + command)));
  }

  /** The launcher as the user typed it, so that the lines can be pasted. */
  private static String launcher() {
    return quoted(Objects.toString(System.getenv("KENSHIN_COMMAND"), "kenshin"));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:\\\\-]+") ? word : '"' + word + '"';
  }
}
