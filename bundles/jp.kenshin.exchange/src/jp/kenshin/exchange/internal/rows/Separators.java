package jp.kenshin.exchange.internal.rows;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what separates a text file's cells. */
final class Separators {
  /** In order of preference: commas also occur in a tab-separated file's figures. */
  private static final String CANDIDATES = "\t;,";

  private static final Pattern STATED = Pattern.compile("\"?sep=(.)\"?[\r\n]");
  private static final int ENOUGH_IN_A_LINE = 3;

  private Separators() {}

  /** The one that Excel's {@code sep=} line states, or else the one that most lines have. */
  static char of(String start) {
    Matcher stated = STATED.matcher(start);
    if (stated.lookingAt()) {
      return stated.group(1).charAt(0);
    }
    int[] scores = new int[CANDIDATES.length()];
    start.lines().forEach(line -> score(line, scores));
    int best = CANDIDATES.length() - 1;
    for (int candidate = best - 1; candidate >= 0; candidate--) {
      best = scores[candidate] > 0 && scores[candidate] >= scores[best] ? candidate : best;
    }
    return CANDIDATES.charAt(best);
  }

  private static void score(String line, int[] scores) {
    int[] counts = new int[scores.length];
    boolean isQuoted = false;
    for (int at = 0; at < line.length(); at++) {
      isQuoted ^= line.charAt(at) == '"';
      int candidate = CANDIDATES.indexOf(line.charAt(at));
      if (!isQuoted && candidate >= 0 && counts[candidate]++ < ENOUGH_IN_A_LINE) {
        scores[candidate]++;
      }
    }
  }
}
