package jp.kenshin.exchange.cell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** The words that offices use for yes, no and a field's choices. */
final class Choices {
  private static final Set<String> YES =
      keys("yes y true 1 on はい あり 有 有り ○ 〇 ◯ ● ✓ 要 必要 する 希望 希望する 対象 適用");
  private static final Set<String> NO =
      keys("no n false 0 off いいえ なし 無 無し × ✕ 否 不要 しない 希望しない 対象外 非適用");

  /** Everyday words for the kernel's own codes, beside their labels. */
  private static final Map<String, Set<String>> EVERYDAY =
      Map.of(
          "transfer", keys("振込 振込み 振り込み 銀行振込 銀行振り込み 口座振込"),
          "debit", keys("口座振替 口振 振替 引落 引落し 引き落とし 口座引落 口座引き落とし 自動引落"),
          "card", keys("カード クレジット クレカ カード払い クレジットカード払い"),
          "lv", keys("低圧 low"),
          "hv", keys("高圧 high"),
          "ehv", keys("特別高圧 特高 extra-high"),
          "tokyo", keys("東電 関東 tepco"),
          "kansai", keys("関電"));

  private static final Pattern AREA_SUFFIX =
      Pattern.compile("(電力(パワーグリッド|ネットワーク|送配電|pg|nw)?)?(エリア|管内|area)?$");

  private static final Pattern IDLE_ZEROS = Pattern.compile("^0*(\\d+)(\\.0+)?$");

  private Choices() {}

  static String yesOrNo(Field field, String text) {
    String key = Words.key(text);
    if (!text.startsWith("-") && text.indexOf('.') < 0 && (YES.contains(key) || NO.contains(key))) {
      return YES.contains(key) ? "yes" : "no";
    }
    throw field.refuse(Text.of("「はい」か「いいえ」（yes / no）にしてください", "it must be yes or no"));
  }

  static String code(Field field, String text) {
    if (field.choices().stream().anyMatch(choice -> choice.code().equals(text))) {
      return text;
    }
    String key = key(text);
    List<Choice> meant = matching(field, choice -> names(choice).anyMatch(key::equals));
    if (meant.isEmpty()) {
      String bare = AREA_SUFFIX.matcher(key).replaceFirst("");
      meant =
          matching(
              field,
              choice ->
                  names(choice).anyMatch(bare::equals)
                      || EVERYDAY.getOrDefault(choice.code(), Set.of()).contains(bare));
    }
    if (meant.size() == 1) {
      return meant.get(0).code();
    }
    List<Text> allowed =
        field.choices().stream().map(c -> Text.of("{1}（{0}）", "{0}", c.code(), c)).toList();
    throw field.refuse(
        Text.of("次のいずれかにしてください: {0}", "it must be one of: {0}", Text.join(", ", allowed)));
  }

  private static List<Choice> matching(Field field, Predicate<Choice> test) {
    return field.choices().stream().filter(test).toList();
  }

  private static Stream<String> names(Choice choice) {
    Text label = choice.label();
    return Stream.concat(
            Stream.of(choice.code(), label.in(Language.JA), label.in(Language.EN)),
            choice.aliases().stream())
        .map(Choices::key);
  }

  /** In a figure the point and the sign count: 1.5 is not 15, though 1.0 and 01 are 1. */
  private static String key(String name) {
    String narrow = Words.narrow(name);
    return narrow.chars().anyMatch(Character::isLetter) && !Character.isDigit(narrow.charAt(0))
        ? Words.key(name)
        : IDLE_ZEROS.matcher(narrow.toLowerCase(Locale.ROOT).replace(" ", "")).replaceFirst("$1");
  }

  private static Set<String> keys(String words) {
    return Stream.of(words.split(" ")).map(Words::key).collect(Collectors.toUnmodifiableSet());
  }
}
