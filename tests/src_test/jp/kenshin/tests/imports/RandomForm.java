package jp.kenshin.tests.imports;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jp.kenshin.exchange.imports.ImportKind;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.usage.HalfHours;

/** Saves a clean table in one of the many ways that an office might, chosen by a seed. */
final class RandomForm {
  private static final Map<String, String> JAPANESE =
      Map.of(
          "smilepower/ouchi", "すまいるお家プラン",
          "smilepower/dento-s", "電灯Ｓプラン",
          "haluene/hv-market", "高圧市場連動プラン",
          "yes", "あり",
          "no", "なし");

  private final Random random;
  private final Saved saved;

  RandomForm(long seed, Saved saved) {
    this.random = new Random(seed);
    this.saved = saved;
  }

  Path save(ImportKind kind, String clean) {
    List<List<String>> lines = clean.lines().map(line -> List.of(line.split(",", -1))).toList();
    List<Field> fields =
        lines.get(0).stream()
            .map(
                name ->
                    kind.columns().stream()
                        .filter(field -> field.name().equals(name))
                        .findFirst()
                        .orElseThrow())
            .toList();
    List<Integer> order = new ArrayList<>(IntStream.range(0, fields.size()).boxed().toList());
    if (fields.size() < HalfHours.PER_DAY) {
      Collections.shuffle(order, random);
    }
    List<List<String>> data = new ArrayList<>(lines.subList(1, lines.size()));
    Collections.shuffle(data, random);
    List<List<String>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of("㈱見本電力 " + kind.label().in(Language.JA) + " 一覧"), List.of("")));
    }
    rows.add(order.stream().map(column -> header(fields.get(column))).toList());
    for (List<String> row : data) {
      rows.add(order.stream().map(column -> cell(fields.get(column), row.get(column))).toList());
      if (random.nextInt(20) == 0) {
        rows.add(List.of("", ""));
      }
    }
    if (random.nextBoolean()) {
      rows.add(List.of("合計", "", "1,234"));
    }
    String name = kind.name() + pick(".csv", ".txt", ".xlsx");
    byte[] bytes = name.endsWith(".xlsx") ? workbook(rows) : text(rows);
    return random.nextInt(4) == 0
        ? saved.bytes(name + ".zip", Saved.zip(Map.of("5月/" + name, bytes)))
        : saved.bytes(name, bytes);
  }

  private String header(Field field) {
    String name = field.name();
    return pick(
        name,
        name.toUpperCase(Locale.ROOT).replace('_', ' '),
        wide(name),
        field.label().in(Language.JA));
  }

  private String cell(Field field, String value) {
    if (value.isEmpty()) {
      return pick("", "　");
    }
    return switch (field.type()) {
      case DATE -> date(LocalDate.parse(value));
      case MONTH -> month(YearMonth.parse(value));
      case INTEGER, DECIMAL -> figure(field, new BigDecimal(value));
      case SUPPLY_POINT ->
          pick(value, wide(value), value.replaceAll("(\\d{4})", pick("$1-", "$1 ")));
      case DIGITS -> pick(value, Long.toString(Long.parseLong(value)));
      case CHOICE ->
          pick(
              value,
              field.choices().stream()
                  .filter(c -> c.code().equals(value))
                  .findFirst()
                  .orElseThrow()
                  .label()
                  .in(Language.JA));
      case PLAN, YES_NO -> pick(value, JAPANESE.getOrDefault(value, value));
      default -> pick(value, " " + value + "　");
    };
  }

  private String date(LocalDate day) {
    String form =
        pick(
            "%1$d-%2$02d-%3$02d",
            "%1$d/%2$d/%3$d",
            "%1$d%2$02d%3$02d",
            "%1$d年%2$d月%3$d日",
            "令和%4$d年%2$d月%3$d日",
            "R%4$d.%2$d.%3$d");
    String text =
        form.formatted(
            day.getYear(), day.getMonthValue(), day.getDayOfMonth(), day.getYear() - 2018);
    return pick(text, wide(text));
  }

  private String month(YearMonth month) {
    return DateTimeFormatter.ofPattern(
            pick("uuuu-MM", "uuuu/MM", "uuuuMM", "uuuu年M月", "MMM-uu", "uuuu/M/1"), Locale.US)
        .format(month);
  }

  private String figure(Field field, BigDecimal number) {
    String size = pick(number.abs().toPlainString(), Figures.grouped(number.abs()));
    if (field.name().equals("value")) {
      size = pick(size, "￥" + size, size + "円");
    }
    return (number.signum() < 0 ? pick("-", "▲") : "") + pick(size, wide(size));
  }

  private byte[] text(List<List<String>> rows) {
    String separator = pick(",", "\t", ";");
    String end = pick("\n", "\r\n", "\r");
    boolean quotesAll = random.nextBoolean();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(
          row.stream()
              .map(c -> quotesAll || c.contains(separator) ? '"' + c + '"' : c)
              .collect(Collectors.joining(separator)));
      text.append(end);
    }
    String charset =
        pick("UTF-8", "mark", "windows-31j", "x-eucJP-Open", "x-UTF-16LE-BOM", "UTF-16");
    return charset.equals("mark")
        ? Saved.utf8("\uFEFF" + text)
        : text.toString()
            .replace("－", charset.contains("euc") ? "\u2212" : "－")
            .getBytes(Charset.forName(charset));
  }

  private byte[] workbook(List<List<String>> rows) {
    Xlsx book = new Xlsx();
    Function<String, String> typed =
        cell -> {
          if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return Xlsx.date(LocalDate.parse(cell), Xlsx.DATE);
          }
          return cell.matches("-?\\d{1,9}(\\.\\d+)?") ? Xlsx.number(cell, 0) : book.text(cell);
        };
    book.sheet("メモ", book.text("社外秘"));
    return book.sheet(
            "一覧",
            rows.stream()
                .map(row -> row.stream().map(typed).collect(Collectors.joining()))
                .toArray(String[]::new))
        .bytes();
  }

  private static String wide(String text) {
    return text.chars()
        .map(c -> c > ' ' && c < 0x7F ? c + 0xFEE0 : c)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private String pick(String... forms) {
    return forms[random.nextInt(forms.length)];
  }
}
