package jp.kenshin.console.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** The help, made from the commands' declarations. */
public final class Help {
  private static final int INDENT = 28;
  private static final Text COMMON =
      Text.of(
          """
          どのコマンドにも、前後どちらにでも付けられるオプション:
            --data DIR        データフォルダー（既定は ~/.kenshin）
            --db JDBC-URL     組込みデータベースの代わりに使う共有 PostgreSQL
            --today DATE      業務日付（既定は日本の今日）
            --lang ja|en      表示言語（既定はシステムの言語）
            --user NAME       サインインする利用者（利用者を登録している場合）
          終了コード: 0 完了、1 拒否または失敗、2 使い方の誤り、3 完了（保留の契約あり）
          各コマンドの説明と例: kenshin help COMMAND""",
          """
          Options for any command, before or after it:
            --data DIR        the data folder (default ~/.kenshin)
            --db JDBC-URL     a shared PostgreSQL database in place of the embedded one
            --today DATE      the business date (default today in Japan)
            --lang ja|en      the language (default the system's)
            --user NAME       who signs in, where the office has named users
          Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 done with contracts held
          A command's help, with examples: kenshin help COMMAND""");

  private Help() {}

  public static Text overview(List<Command> commands) {
    List<Text> lines =
        new ArrayList<>(
            List.of(Text.of("使い方: kenshin [オプション] コマンド", "Usage: kenshin [OPTIONS] COMMAND")));
    for (Command.Group group : Command.Group.values()) {
      lines.add(Text.of("\n{0}", "\n{0}", group));
      commands.stream()
          .filter(command -> command.group() == group)
          .forEach(command -> lines.add(entry(command.words(), command)));
    }
    lines.add(Text.EMPTY);
    lines.add(COMMON);
    return Text.join("\n", lines);
  }

  public static Text usage(Command command) {
    String parameters =
        command.parameters().stream()
            .map(parameter -> " " + parameter.usage())
            .collect(Collectors.joining());
    return Text.of("使い方: kenshin {0}{1}", "Usage: kenshin {0}{1}", command.words(), parameters);
  }

  public static Text of(Command command) {
    List<Text> lines = new ArrayList<>(List.of(usage(command), command.label()));
    if (!command.details().isEmpty()) {
      lines.add(command.details());
    }
    for (Parameter parameter : command.parameters()) {
      Field field = parameter.field();
      String choices = field.choices().stream().map(Choice::code).collect(Collectors.joining(", "));
      lines.add(
          entry(
              parameter.shown(),
              choices.isEmpty() ? field : Text.of("{0}: {1}", "{0}: {1}", field, choices)));
    }
    lines.add(Text.of("例:", "Example:"));
    command.examples().forEach(example -> lines.add(Text.plain("  kenshin " + example)));
    return Text.join("\n", lines);
  }

  private static Text entry(String name, Labelled meaning) {
    return Text.of("  {0} {1}", "  {0} {1}", Printing.padded(name, INDENT - 3), meaning);
  }
}
