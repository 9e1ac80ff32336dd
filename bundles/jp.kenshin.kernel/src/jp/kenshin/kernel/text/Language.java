package jp.kenshin.kernel.text;

import java.util.Locale;

/** The languages that the product speaks. */
public enum Language {
  JA,
  EN;

  /** Japanese for a Japanese locale, English for every other. */
  public static Language of(Locale locale) {
    return "ja".equals(locale.getLanguage()) ? JA : EN;
  }
}
