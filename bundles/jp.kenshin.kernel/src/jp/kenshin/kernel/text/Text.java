package jp.kenshin.kernel.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A message in both languages, so that neither can be forgotten. Arguments replace {0}, {1} and so
 * on only when the text is shown, which keeps formatting out of the rating path.
 */
public final class Text implements Labelled {
  public static final Text EMPTY = plain("");

  private final String ja;
  private final String en;
  private final Object[] arguments;

  private Text(String ja, String en, Object... arguments) {
    this.ja = ja;
    this.en = en;
    this.arguments = arguments;
  }

  /** Without arguments, both strings are taken as they are, braces included. */
  public static Text of(String ja, String en, Object... arguments) {
    return new Text(ja, en, arguments);
  }

  /** Words that are the same in both languages, such as a name or a number. */
  public static Text plain(String words) {
    return new Text(words, words);
  }

  public static Text join(String separator, List<? extends Labelled> parts) {
    StringJoiner ja = new StringJoiner(separator);
    StringJoiner en = new StringJoiner(separator);
    for (Labelled part : parts) {
      ja.add(part.label().in(Language.JA));
      en.add(part.label().in(Language.EN));
    }
    return new Text(ja.toString(), en.toString());
  }

  public String in(Language language) {
    String pattern = language == Language.JA ? ja : en;
    if (arguments.length == 0) {
      return pattern;
    }
    StringBuilder out = new StringBuilder(pattern.length() + 32);
    int copied = 0;
    for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', at + 1)) {
      int index = placeholderAt(pattern, at);
      if (index >= 0) {
        out.append(pattern.substring(copied, at)).append(show(arguments[index], language));
        copied = at + 3;
      }
    }
    return out.append(pattern.substring(copied)).toString();
  }

  public boolean isEmpty() {
    return ja.isEmpty() && en.isEmpty();
  }

  @Override
  public Text label() {
    return this;
  }

  private int placeholderAt(String pattern, int at) {
    if (at + 2 >= pattern.length() || pattern.charAt(at + 2) != '}') {
      return -1;
    }
    int index = Character.digit(pattern.charAt(at + 1), 10);
    return index < arguments.length ? index : -1;
  }

  private static String show(Object argument, Language language) {
    if (argument instanceof Labelled labelled) {
      return labelled.label().in(language);
    }
    return argument instanceof BigDecimal number
        ? number.toPlainString()
        : String.valueOf(argument);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text
        && in(Language.JA).equals(text.in(Language.JA))
        && in(Language.EN).equals(text.in(Language.EN));
  }

  @Override
  public int hashCode() {
    return in(Language.EN).hashCode();
  }

  @Override
  public String toString() {
    return in(Language.EN);
  }
}
