package jp.kenshin.exchange.cell;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Text;

/** Times of day, from 0:00 to 24:00. */
public final class Times {
  public static final int MINUTES_A_DAY = 24 * 60;

  private static final Pattern TIME =
      Pattern.compile(
          "(?<h>\\d{1,2})(?::(?<m>\\d{2})(?::00(?:\\.0+)?)?|時(?:(?<jm>\\d{1,2})分|(?<half>半))?) ?(?<noon>am|pm)?");

  private Times() {}

  /** Minutes from midnight. */
  public static int minutes(Field field, String typed) {
    return find(typed)
        .orElseThrow(
            () ->
                field.refuse(
                    Text.of(
                        "0:00 から 24:00 までの時刻にしてください（例: 9:30）",
                        "it must be a time from 0:00 to 24:00, such as 9:30")));
  }

  /** Minutes from midnight, if the text is a time. */
  public static OptionalInt find(String typed) {
    Matcher time = TIME.matcher(Words.narrow(typed).toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      return OptionalInt.empty();
    }
    int hour = Integer.parseInt(time.group("h"));
    String written = time.group("m") != null ? time.group("m") : time.group("jm");
    int minute = written != null ? Integer.parseInt(written) : time.group("half") != null ? 30 : 0;
    String noon = time.group("noon");
    if (minute > 59 || noon != null && hour > 12) {
      return OptionalInt.empty();
    }
    if (noon != null) {
      hour = hour % 12 + (noon.equals("pm") ? 12 : 0);
    }
    int minutes = hour * 60 + minute;
    return minutes > MINUTES_A_DAY ? OptionalInt.empty() : OptionalInt.of(minutes);
  }

  /** As {@code 09:30}. */
  public static String format(int minutes) {
    int hour = minutes / 60;
    int minute = minutes % 60;
    return (hour < 10 ? "0" : "") + hour + (minute < 10 ? ":0" : ":") + minute;
  }
}
