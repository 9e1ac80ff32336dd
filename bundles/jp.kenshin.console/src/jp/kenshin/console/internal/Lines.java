package jp.kenshin.console.internal;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.console.UsageError;

/** Splits a typed line into words. A backslash is a letter, as Windows paths need. */
final class Lines {
  private Lines() {}

  /** Quotes of either kind keep spaces; a word that begins with # begins a comment. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    char quote = 0;
    for (char letter : line.replace("\uFEFF", "").strip().toCharArray()) {
      if (quote != 0) {
        quote = letter == quote ? 0 : quote;
        word.append(quote == 0 ? "" : letter);
      } else if (letter == '#' && !begun) {
        break;
      } else if (letter == ' ' || letter == '\t') {
        begun = endWord(words, word, begun);
      } else {
        quote = letter == '"' || letter == '\'' ? letter : 0;
        word.append(quote == 0 ? letter : "");
        begun = true;
      }
    }
    if (quote != 0) {
      throw new UsageError("引用符 {0} が閉じていません", "The quote {0} is not closed", quote);
    }
    endWord(words, word, begun);
    return words;
  }

  private static boolean endWord(List<String> words, StringBuilder word, boolean begun) {
    if (begun) {
      words.add(word.toString());
      word.setLength(0);
    }
    return false;
  }
}
