package jp.kenshin.console.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jp.kenshin.console.UsageError;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.kernel.text.Text;

/** Finds the command that words name. */
record Commands(List<Command> all) {
  static final String SCOPE = "kenshin";

  /** A command, with the words that follow its own. */
  record Found(Command command, List<String> arguments) {}

  static List<String> unscoped(List<String> words) {
    List<String> plain = new ArrayList<>(words);
    if (!plain.isEmpty() && plain.get(0).startsWith(SCOPE + ":")) {
      plain.set(0, plain.get(0).substring(SCOPE.length() + 1));
    }
    return plain;
  }

  /** The one with the most matching words. */
  Optional<Found> find(List<String> words) {
    for (int count = Math.min(3, words.size()); count > 0; count--) {
      String wanted = String.join(" ", words.subList(0, count));
      for (Command command : all) {
        if (command.words().equals(wanted)) {
          return Optional.of(new Found(command, words.subList(count, words.size())));
        }
      }
    }
    return Optional.empty();
  }

  List<Command> startingWith(String word) {
    return all.stream().filter(command -> firstWord(command).equals(word)).toList();
  }

  SortedSet<String> firstWords() {
    return all.stream().map(Commands::firstWord).collect(Collectors.toCollection(TreeSet::new));
  }

  UsageError unknown(List<String> words) {
    String word = words.get(0);
    List<Command> family = startingWith(word);
    if (!family.isEmpty()) {
      String names = family.stream().map(Command::words).collect(Collectors.joining(", "));
      return new UsageError("次のいずれかを指定してください: {0}", "Use one of: {0}", names);
    }
    String start = word.substring(0, Math.min(3, word.length()));
    String near =
        firstWords().stream()
            .filter(known -> known.startsWith(start))
            .collect(Collectors.joining(", "));
    return new UsageError(
        "コマンド「{0}」はありません。{1}一覧は kenshin help",
        "There is no command \"{0}\". {1}kenshin help lists them",
        word,
        near.isEmpty() ? Text.EMPTY : Text.of("似たコマンド: {0}。", "Similar: {0}. ", near));
  }

  private static String firstWord(Command command) {
    return command.words().split(" ")[0];
  }
}
