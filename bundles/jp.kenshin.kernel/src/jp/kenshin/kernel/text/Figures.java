package jp.kenshin.kernel.text;

import java.math.BigDecimal;

/** Writes numbers with thousands separators, the same on every host. */
public final class Figures {
  private Figures() {}

  public static String grouped(long number) {
    return group(Long.toString(number));
  }

  /** Keeps every decimal, so that a printed price still explains its line. */
  public static String grouped(BigDecimal number) {
    return group(number.toPlainString());
  }

  private static String group(String plain) {
    int point = plain.indexOf('.');
    int firstDigit = plain.charAt(0) == '-' ? 1 : 0;
    int at = (point < 0 ? plain.length() : point) - 3;
    if (at <= firstDigit) {
      return plain;
    }
    StringBuilder out = new StringBuilder(plain);
    for (; at > firstDigit; at -= 3) {
      out.insert(at, ',');
    }
    return out.toString();
  }
}
