package jp.kenshin.exchange.cell;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import jp.kenshin.kernel.field.Field;

/** Which unit may be written after a field's figure or in its header. A field's name tells. */
public final class Units {
  private static final Pattern YEN = Pattern.compile("(円|yen|jpy|¥)(/.+)?");
  private static final Map<String, List<String>> BY_WORD =
      Map.of(
          "ampere", List.of("a", "アンペア"),
          "kva", List.of("kva"),
          "kw", List.of("kw"),
          "kwh", List.of("kwh"),
          "wh", List.of("wh"),
          "percent", List.of("%"),
          "factor", List.of("%"),
          "day", List.of("日"),
          "days", List.of("日", "日間"),
          "months", List.of("か月", "ヶ月", "カ月"));

  private Units() {}

  /** A field that names no unit is taken to be money. */
  public static boolean fits(Field field, String unit) {
    List<String> words = List.of(field.name().split("[_-]"));
    List<String> own =
        words.stream().flatMap(word -> BY_WORD.getOrDefault(word, List.of()).stream()).toList();
    String key = Words.key(unit);
    boolean isMoney = own.isEmpty() || words.contains("price") || words.contains("yen");
    return isMoney ? YEN.matcher(key).matches() : own.contains(key);
  }
}
