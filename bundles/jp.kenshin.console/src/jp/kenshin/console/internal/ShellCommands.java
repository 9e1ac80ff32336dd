package jp.kenshin.console.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import jp.kenshin.console.Terminal;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Secrets;
import org.osgi.framework.FrameworkUtil;

/** The commands that are about the shell itself. */
record ShellCommands(CommandShell shell) implements CommandSource {
  static final Set<String> WITHOUT_DATA = Set.of("help", "version");

  private static final Field SCRIPT =
      Field.of("script", "1 行に 1 コマンドを書いたファイル", "A file with one command a line", FieldType.TEXT)
          .required();
  private static final Field TOPIC = Field.of("command", "コマンド", "A command", FieldType.TEXT);
  private static final int DEEPEST_SCRIPT = 16;
  private static final ThreadLocal<Integer> DEPTH = ThreadLocal.withInitial(() -> 0);

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(Command.Group.START, "desktop", "デスクトップ画面を開く", "Open the desktop client")
            .example("desktop")
            .runs(
                call -> {
                  throw Refusal.of(
                      "デスクトップは kenshin desktop で起動してください",
                      "Start the desktop from the system's shell, with kenshin desktop");
                }),
        Command.of(Command.Group.START, "console", "OSGi コンソールを開く", "Open the OSGi console")
            .details(
                "パイプからも読み、入力の終わりか exit で終了します。lb など Gogo のコマンドも使えます。",
                "It also reads from a pipe, and ends at the end of input or at exit. Gogo's own commands, such as lb, work too.")
            .example("console")
            .runs(this::console),
        Command.of(
                Command.Group.START, "run", "スクリプトを 1 つのプロセスで実行する", "Run a script in one process")
            .details(
                "# 以降はコメント、パスはスクリプトからの相対です。終了コード 1 か 2 の行で止まり、それ以外は最大の終了コードで終わります。",
                "# begins a comment, and paths are relative to the script. It stops at the first status 1 or 2, and otherwise ends with the highest.")
            .argument("SCRIPT", SCRIPT)
            .example("run month.kenshin")
            .runs(this::run),
        Command.of(
                Command.Group.START, "help", "コマンドの一覧と説明を表示する", "List the commands, or explain one")
            .rest("COMMAND", TOPIC)
            .example("help bill")
            .runs(call -> call.print(shell.help(call.rest()))),
        Command.of(Command.Group.START, "version", "バージョンを表示する", "Show the product's version")
            .example("version")
            .runs(
                call ->
                    call.print(
                        Text.plain(
                            "Kenshin "
                                + FrameworkUtil.getBundle(ShellCommands.class).getVersion()))));
  }

  private void run(Call call) {
    Path script = call.path(SCRIPT).toAbsolutePath();
    List<String> lines = read(script);
    int depth = DEPTH.get();
    if (depth >= DEEPEST_SCRIPT) {
      throw Refusal.of("スクリプト {0} が自分自身を呼び出しています", "The script {0} runs itself", script);
    }
    Terminal terminal = call.terminal().in(Objects.requireNonNull(script.getParent()));
    int highest = Call.DONE;
    DEPTH.set(depth + 1);
    try {
      for (int at = 0; at < lines.size(); at++) {
        int status = shell.execute(lines.get(at), terminal);
        if (status == Call.FAILED || status == Call.WRONG_USAGE) {
          call.say(
              Text.of(
                  "{0} の {1} 行目で止まりました: {2}",
                  "{0} stopped at line {1}: {2}", script, at + 1, Secrets.masked(lines.get(at))));
          call.endWith(status);
          return;
        }
        highest = Math.max(highest, status);
      }
    } finally {
      DEPTH.set(depth);
    }
    call.endWith(highest);
  }

  private void console(Call call) {
    Terminal terminal = call.terminal();
    boolean typed = System.console() != null;
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    int worst = Call.DONE;
    try {
      while (true) {
        terminal.err().print(typed ? "kenshin> " : "");
        terminal.err().flush();
        String line = in.readLine();
        if (line == null || Set.of("exit", "quit").contains(line.strip())) {
          break;
        }
        int status = shell.execute(line, terminal);
        // A refusal must not hide behind a later line's 3.
        worst =
            worst == Call.FAILED || worst == Call.WRONG_USAGE || status == Call.DONE
                ? worst
                : status;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    call.endWith(typed ? Call.DONE : worst);
  }

  /** UTF-8 or, as Notepad also saves, UTF-16 with its mark or CP932. */
  private static List<String> read(Path script) {
    try {
      byte[] bytes = Files.readAllBytes(script);
      if (bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE) {
        return new String(bytes, StandardCharsets.UTF_16).lines().toList();
      }
      String text = new String(bytes, StandardCharsets.UTF_8);
      return (text.contains("\uFFFD") ? new String(bytes, Charset.forName("windows-31j")) : text)
          .lines()
          .toList();
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "スクリプト {0} を読めません。パスを確かめてください",
              "The script {0} cannot be read; check its path", script),
          e);
    }
  }
}
