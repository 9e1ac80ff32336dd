package jp.kenshin.exchange.internal.source;

/** A file's words, made fit to quote in a message. */
public final class Excerpts {
  private static final int LONGEST = 60;

  private Excerpts() {}

  /** Shortened, and without the control characters that would act on a terminal. */
  public static String of(String text) {
    boolean isLong = text.codePointCount(0, text.length()) > LONGEST;
    return printable(isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…" : text);
  }

  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "\uFFFD");
  }
}
