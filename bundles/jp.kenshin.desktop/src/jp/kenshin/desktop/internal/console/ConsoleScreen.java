package jp.kenshin.desktop.internal.console;

import jakarta.inject.Inject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import jp.kenshin.console.Shell;
import jp.kenshin.console.Terminal;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextBox;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Meter;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Secrets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Runs any Kenshin or Gogo command in this process, as the user who is signed in. */
public final class ConsoleScreen extends Screen {
  @Inject private Shell shell;
  private final List<String> history = new ArrayList<>();
  private int recalled;

  @Override
  protected void build(Page page) {
    page.title(
        Place.CONSOLE,
        Text.of(
            "この画面がデータベースを使っている間、コマンドやスクリプトはここで実行します。help で一覧が出ます。",
            "While this window holds the database, commands and scripts run here. Type help for a list."));
    Transcript transcript =
        new Transcript(Ui.fill(Ui.panel(page.body(), Palette.PAPER, Palette.LINE, 4, 4)));
    Meter meter = new Meter(page.body());
    Composite row = Ui.row(page.body());
    Ui.label(row, Text.plain("kenshin>"), Style.CODE);
    TextBox line =
        new TextBox(row, Text.of("コマンド", "Command"), SWT.NONE)
            .hint(Text.plain("invoices " + YearMonth.from(desk.today())));
    Style.CODE.on(line.control());
    Runnable run = () -> run(line, transcript, meter);
    Ui.primary(row, Text.of("実行", "Run"), run);
    Ui.button(
        page.actions(),
        Text.of("スクリプトを選ぶ…", "Choose a script…"),
        () ->
            new FilePrompts(row, desk)
                .open(false)
                .forEach(file -> line.set("run \"" + file + "\"")));
    Ui.button(page.actions(), Text.of("消去", "Clear"), transcript::clear);
    line.onEnter(run);
    line.control().addListener(SWT.KeyDown, key -> recall(key, line));
    onFocus(line::focus);
  }

  private void run(TextBox input, Transcript transcript, Meter meter) {
    String line = input.get().strip();
    if (line.isEmpty() || meter.isRunning()) {
      return;
    }
    history.add(line);
    recalled = history.size();
    input.set("");
    transcript.writer(Palette.ACCENT).println("kenshin> " + Secrets.masked(line));
    PrintWriter out = transcript.writer(Palette.INK);
    PrintWriter err = transcript.writer(Palette.WARN);
    Language language = Ui.language();
    Consumer<Text> ended =
        words -> {
          transcript.writer(Palette.MUTED).println(Ui.say(words));
          meter.follow(null);
          desk.changed();
        };
    meter.follow(
        desk.jobs()
            .run(
                input.control(),
                Text.plain(line.split(" ")[0]),
                caller ->
                    execute(
                        line,
                        new Terminal(
                            out,
                            err,
                            language,
                            caller.today(),
                            Path.of(""),
                            caller.progress(),
                            caller::user)),
                status -> ended.accept(Text.of("（終了コード {0}）", "(status {0})", status)),
                refusal -> ended.accept(refusal.reason())));
  }

  private int execute(String line, Terminal terminal) {
    // It would wait for input from a terminal that nobody is looking at.
    if (line.matches("(kenshin:)?console\\b.*")) {
      throw Refusal.of(
          "ここがコンソールです。コマンドをそのまま入力してください", "This is the console; type the commands themselves");
    }
    return shell.execute(line, terminal);
  }

  private void recall(Event key, TextBox line) {
    if (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) {
      key.doit = false;
      recalled =
          Math.max(0, Math.min(history.size(), recalled + (key.keyCode == SWT.ARROW_UP ? -1 : 1)));
      line.set(recalled < history.size() ? history.get(recalled) : "");
    }
  }
}
