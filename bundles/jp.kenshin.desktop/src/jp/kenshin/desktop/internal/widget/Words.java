package jp.kenshin.desktop.internal.widget;

import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** Figures as the screens write them. */
public final class Words {
  private Words() {}

  public static Text yen(Yen amount) {
    return Text.plain(
        (amount.value() < 0 ? "-¥" : "¥") + Figures.grouped(Math.abs(amount.value())));
  }

  public static Text number(long number) {
    return Text.plain(Figures.grouped(number));
  }

  /** A count, with the English noun in the right number. */
  public static Text counted(long count, String ja, String en) {
    return Text.of("{0} " + ja, "{0} " + en + (count == 1 ? "" : "s"), Figures.grouped(count));
  }

  public static Text contract(String id) {
    return Text.of("契約 {0}", "Contract {0}", id);
  }

  public static Text month(YearMonth month) {
    return Text.of(
        "{0}年{1}月",
        "{2} {0}",
        month.getYear(),
        month.getMonthValue(),
        month.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH));
  }

  /** Several short things on one line. */
  public static Text dotted(Labelled... parts) {
    return Text.join("  ·  ", Stream.of(parts).filter(part -> !part.label().isEmpty()).toList());
  }

  /** A name from the middle of a sentence, for the start of a line. */
  public static Text capitalised(Labelled words) {
    String english = words.label().in(Language.EN);
    // A unit such as kWh keeps its case.
    int first = english.matches("(?s)[a-z][^A-Z].*") ? 1 : 0;
    return Text.of(
        words.label().in(Language.JA),
        english.substring(0, first).toUpperCase(Locale.ROOT) + english.substring(first));
  }
}
