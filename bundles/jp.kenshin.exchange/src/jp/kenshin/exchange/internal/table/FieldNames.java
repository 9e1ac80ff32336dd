package jp.kenshin.exchange.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.exchange.cell.Units;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** Finds a field by any of its names, in any case and width. */
public final class FieldNames {
  private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[【]([^(\\[【]*)[)\\]】]");
  private static final Pattern MARKS = Pattern.compile("^[*※#]+|[*※:]+$");
  private static final Set<String> REMARKS =
      Set.of("必須", "任意", "required", "optional", "yyyymmdd", "yyyy/mm/dd", "yyyymm", "yyyy/mm");
  private static final int LONGEST_NAME = 100;

  private static final Pattern UNIT_AT_END = Pattern.compile("(.+?)(kwh|kva|kw|%|円)");

  /** Everyday words for the columns that several tables and tariff sets have. */
  private static final Map<String, List<String>> EVERYDAY =
      Map.of(
          "ampere", List.of("契約アンペア", "アンペア", "アンペア数", "契約アンペア数"),
          "customer_name", List.of("名前", "お名前", "契約者", "需要者名", "name"),
          "from", List.of("期間開始日", "使用期間(自)", "期間(自)", "使用期間自", "検針期間開始日", "start date"),
          "to", List.of("期間終了日", "使用期間(至)", "期間(至)", "使用期間至", "検針期間終了日", "end date"),
          "start", List.of("start date"),
          "end", List.of("end date"),
          "payment", List.of("お支払い方法", "payment method"),
          "plan", List.of("プラン名", "契約プラン", "メニュー"),
          "max_kw", List.of("最大需要", "最大デマンド"));

  private final Map<String, Set<Field>> byKey = new HashMap<>();

  public FieldNames(List<Field> fields) {
    add(fields, field -> Stream.of(Words.key(field.name())));
    add(fields, FieldNames::keys);
    add(fields, field -> keys(field).map(key -> BRACKETED.matcher(key).replaceFirst("$1")));
    add(fields, field -> EVERYDAY.getOrDefault(field.name(), List.of()).stream().map(Words::key));
  }

  /** A bracket may follow the name, if it holds the field's own unit or another of its names. */
  public Optional<Field> find(String header) {
    if (header.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String key = MARKS.matcher(Words.key(header)).replaceAll("");
    Matcher bracketed = (BRACKETED.matcher(key).matches() ? BRACKETED : UNIT_AT_END).matcher(key);
    if (byKey.containsKey(key) || !bracketed.matches()) {
      return only(key);
    }
    String remark = bracketed.group(2);
    return only(bracketed.group(1))
        .filter(
            field ->
                REMARKS.contains(remark)
                    || Units.fits(field, remark)
                    || only(remark).equals(Optional.of(field)));
  }

  /** The field with the name that takes the fewest edits to reach. */
  public static Optional<Field> nearest(String header, List<Field> fields) {
    String key = Words.key(header.substring(0, Math.min(header.length(), LONGEST_NAME)));
    return fields.stream()
        .min(
            Comparator.comparingInt(
                field -> keys(field).mapToInt(name -> unlikeness(key, name)).min().orElse(100)));
  }

  /** A name from an earlier round outranks the same name in a later one. */
  private void add(List<Field> fields, Function<Field, Stream<String>> names) {
    Map<String, Set<Field>> round = new HashMap<>();
    for (Field field : fields) {
      names
          .apply(field)
          .forEach(key -> round.computeIfAbsent(key, unused -> new HashSet<>()).add(field));
    }
    round.forEach(byKey::putIfAbsent);
  }

  private Optional<Field> only(String key) {
    Set<Field> meant = byKey.getOrDefault(key, Set.of());
    return meant.size() == 1 ? meant.stream().findFirst() : Optional.empty();
  }

  private static Stream<String> keys(Field field) {
    Text label = field.label();
    return Stream.concat(
            Stream.of(field.name(), label.in(Language.JA), label.in(Language.EN)),
            field.aliases().stream())
        .map(Words::key);
  }

  /** The edit distance, in percent of the longer word. */
  private static int unlikeness(String one, String other) {
    int[] costs = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 1; i <= one.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= other.length(); j++) {
        int replace = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(replace, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return 100 * costs[other.length()] / Math.max(1, Math.max(one.length(), other.length()));
  }
}
