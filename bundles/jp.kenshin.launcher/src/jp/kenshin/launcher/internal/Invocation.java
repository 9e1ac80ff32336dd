package jp.kenshin.launcher.internal;

import java.util.List;
import java.util.Properties;
import java.util.Set;

/** The words that the user typed after {@code kenshin}. */
record Invocation(List<String> words) {
  private static final Set<String> OPTIONS_WITH_VALUE =
      Set.of("--data", "--db", "--today", "--lang", "--user");

  /** Whether the words ask for the window. Its help is the console's to print. */
  boolean desktop() {
    if (words.contains("--help") || words.contains("-h")) {
      return false;
    }
    int at = 0;
    while (at < words.size() && words.get(at).startsWith("-")) {
      at += OPTIONS_WITH_VALUE.contains(words.get(at)) ? 2 : 1;
    }
    return at < words.size() && words.get(at).equals("desktop");
  }

  /** Hands the words to the application as {@code kenshin.arg.0} and on, unseen by Equinox. */
  void publish(Properties properties) {
    for (int i = 0; i < words.size(); i++) {
      properties.setProperty("kenshin.arg." + i, words.get(i));
    }
  }
}
