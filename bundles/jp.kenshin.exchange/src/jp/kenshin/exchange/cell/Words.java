package jp.kenshin.exchange.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Width, space and case, which differ between two typists who mean the same. */
public final class Words {
  private static final Pattern SPLIT_KANA = Pattern.compile("[\\u3041-\\u30FE][\\u3099\\u309A]");
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u30FC";

  private Words() {}

  /** Without space of any width at either end. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (to > from && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  public static boolean isSpace(char c) {
    if (c > ' ' && c < 0x7F) {
      return false;
    }
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /** The form in which two names are compared: one width, lower case, no space or joiner. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c : oneWidth(name).toLowerCase(Locale.ROOT).toCharArray()) {
      if (!isSpace(c) && "_-・.".indexOf(c) < 0) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** Whether a spreadsheet would run a cell that begins with this character. */
  public static boolean startsFormula(char first) {
    return "=+-@\t\r＝＋－＠".indexOf(first) >= 0;
  }

  /** A figure, date or time in ASCII where it can be, with every kind of dash as a hyphen. */
  public static String narrow(String text) {
    if (isAscii(text)) {
      return text.strip();
    }
    String narrow = oneWidth(text);
    for (char dash : DASHES.toCharArray()) {
      narrow = narrow.replace(dash, '-');
    }
    return trim(narrow);
  }

  static String oneWidth(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /**
   * Joins kana to the voicing marks that macOS splits off. Normalising the whole text would also
   * replace the variant kanji that people's names are registered with.
   */
  static String composeKana(String text) {
    if (text.indexOf('\u3099') < 0 && text.indexOf('\u309A') < 0) {
      return text;
    }
    return SPLIT_KANA
        .matcher(text)
        .replaceAll(pair -> Normalizer.normalize(pair.group(), Normalizer.Form.NFC));
  }

  static boolean isDigits(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
