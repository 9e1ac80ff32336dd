package jp.kenshin.exchange.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Dates and months in Western and Japanese-era years, and as Excel rewrites them. */
public final class Dates {
  private static final int FIRST_YEAR = 1900;
  private static final Map<String, Integer> YEAR_BEFORE_ERA =
      Map.of(
          "令和", 2018, "令", 2018, "r", 2018, "平成", 1988, "平", 1988, "h", 1988, "昭和", 1925, "昭", 1925,
          "s", 1925);
  private static final String YEAR =
      "(?:(?<y>\\d{4})|(?<era>令和?|平成?|昭和?|[rhs])\\.? ?(?<n>\\d{1,2}|元))";
  private static final String MONTH = " ?[-/.年] ?(?<m>\\d{1,2})";
  private static final String NAMED = "(?<name>[a-z]{3,9})\\.?";
  private static final String SHORT_YEAR = "(?<y>\\d{4}|\\d{2})";
  private static final List<Pattern> DAYS =
      patterns(
          YEAR + MONTH + " ?[-/.月] ?(?<d>\\d{1,2}) ?日?",
          "(?<y>\\d{4})(?<m>\\d{2})(?<d>\\d{2})",
          "(?<d>\\d{1,2})[- ]" + NAMED + "[- ]" + SHORT_YEAR,
          NAMED + " (?<d>\\d{1,2}),? (?<y>\\d{4})");
  private static final List<Pattern> MONTHS =
      patterns(
          YEAR + MONTH + " ?(?:月[分度]?)?",
          "(?<y>\\d{4})(?<m>\\d{2})",
          NAMED + "[- ]" + SHORT_YEAR,
          "(?<m>\\d{1,2})/(?<y>\\d{4})");
  private static final Pattern WEEKDAY_OR_MIDNIGHT =
      Pattern.compile(
          "( ?\\([月火水木金土日](曜日?)?\\)| ?[月火水木金土日]曜日)?([ t]0?0:00(:00(\\.0+)?)?(z|\\+09:?00)?)?$");
  private static final Pattern UNORDERED = Pattern.compile("\\d{1,2}[-/.]\\d{1,2}[-/.]\\d{1,4}");
  private static final Pattern SERIAL = Pattern.compile("\\d{5}(\\.\\d+)?");
  private static final Pattern JANUARY_OR_OCTOBER = Pattern.compile("\\d{4}\\.1");

  private Dates() {}

  public static LocalDate date(Field field, String typed) {
    try {
      LocalDate day = isPlain(typed) ? plain(typed) : find(DAYS, cleaned(typed), true);
      if (day == null) {
        throw field.refuse(cureForDate(cleaned(typed)));
      }
      return plausible(field, day);
    } catch (DateTimeException impossible) {
      throw field.refuse(Text.of("暦にない日付です", "the calendar has no such day"));
    }
  }

  /** A month; also its first day, which is what a spreadsheet makes of a typed month. */
  static YearMonth month(Field field, String typed) {
    String text = cleaned(typed);
    if (JANUARY_OR_OCTOBER.matcher(text).matches()) {
      throw field.refuse(
          Text.of(
              "1 月か 10 月か判別できません。2025-01 のように入力してください",
              "it could be January or October; write it as in 2025-01"));
    }
    try {
      LocalDate first = find(MONTHS, text, false);
      if (first == null) {
        first = find(DAYS, text, true);
      }
      if (first == null || first.getDayOfMonth() != 1) {
        throw field.refuse(
            Text.of("年月にしてください（例: 2025-05、2025年5月）", "it must be a month, such as 2025-05"));
      }
      return YearMonth.from(plausible(field, first));
    } catch (DateTimeException impossible) {
      throw field.refuse(Text.of("暦にない年月です", "the calendar has no such month"));
    }
  }

  private static String cleaned(String typed) {
    String text = Words.narrow(typed).toLowerCase(Locale.ROOT);
    return WEEKDAY_OR_MIDNIGHT.matcher(text).replaceFirst("");
  }

  private static @Nullable LocalDate find(List<Pattern> forms, String text, boolean hasDay) {
    for (Pattern form : forms) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        boolean isNamed = form.pattern().contains(NAMED);
        int month = isNamed ? monthNamed(parts.group("name")) : Integer.parseInt(parts.group("m"));
        return LocalDate.of(year(parts), month, hasDay ? Integer.parseInt(parts.group("d")) : 1);
      }
    }
    return null;
  }

  private static int year(Matcher parts) {
    String western = parts.group("y");
    if (western != null) {
      return Integer.parseInt(western) + (western.length() == 2 ? 2000 : 0);
    }
    int ofEra = parts.group("n").equals("元") ? 1 : Integer.parseInt(parts.group("n"));
    if (ofEra == 0) {
      throw new DateTimeException("No era has a year 0");
    }
    return YEAR_BEFORE_ERA.getOrDefault(parts.group("era"), 0) + ofEra;
  }

  private static int monthNamed(String name) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    throw new DateTimeException("No month is called " + name);
  }

  private static LocalDate plausible(Field field, LocalDate day) {
    if (day.getYear() < FIRST_YEAR) {
      throw field.refuse(Text.of("年を西暦 4 桁で確認してください", "check the year: it is before 1900"));
    }
    return day;
  }

  private static Text cureForDate(String text) {
    if (UNORDERED.matcher(text).matches()) {
      return Text.of(
          "年・月・日の順序が判別できません。2025/5/1 のように 4 桁の年から書いてください",
          "the order of day, month and year is ambiguous; put the four-digit year first, as in 2025/5/1");
    }
    if (SERIAL.matcher(text).matches()) {
      return Text.of(
          "表計算ソフトの日付シリアル値のようです。セルの書式を「日付」にして保存し直してください",
          "it looks like a spreadsheet's serial number; format the cell as Date and save again");
    }
    return Text.of(
        "日付にしてください（例: 2025-05-01、2025/5/1、令和7年5月1日）",
        "it must be a date, such as 2025-05-01, 2025/5/1 or R7.5.1");
  }

  /** The forms of nearly every row of a large file, read without a regular expression. */
  private static boolean isPlain(String text) {
    if (text.length() == 8) {
      return Words.isDigits(text);
    }
    if (text.length() != 10 || text.charAt(4) != '-' && text.charAt(4) != '/') {
      return false;
    }
    for (int at = 0; at < 10; at++) {
      char c = text.charAt(at);
      if (at == 4 || at == 7 ? c != text.charAt(4) : c < '0' || c > '9') {
        return false;
      }
    }
    return true;
  }

  private static LocalDate plain(String text) {
    int month = text.length() == 8 ? 4 : 5;
    return LocalDate.of(
        Integer.parseInt(text, 0, 4, 10),
        Integer.parseInt(text, month, month + 2, 10),
        Integer.parseInt(text, text.length() - 2, text.length(), 10));
  }

  private static List<Pattern> patterns(String... forms) {
    return Stream.of(forms).map(Pattern::compile).toList();
  }
}
