package jp.kenshin.exchange.internal.usage;

import java.time.LocalDateTime;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.exchange.cell.Dates;
import jp.kenshin.exchange.cell.Times;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import org.eclipse.jdt.annotation.Nullable;

/** Times, spans and timestamps as usage files write them. */
final class Moments {
  private static final Pattern SPAN = Pattern.compile("(.+?) ?[-~〜] ?(.*)");
  private static final Pattern STAMP =
      Pattern.compile(
          "(.{6,20}?)[ T]+(\\d\\d?[:時][\\d:.分半]*(?: ?[AP]M)?) ?(Z|JST|[+-]\\d\\d:?\\d\\d)?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{8})(\\d\\d)(\\d\\d)(?:00)?");
  private static final int JAPAN_OFFSET_MINUTES = 9 * 60;

  private Moments() {}

  /** The start, in minutes, of a half-hour written as {@code 0:00～0:30} or {@code 0:00～}. */
  static OptionalInt startOfSpan(String text) {
    Matcher span = SPAN.matcher(Words.narrow(text));
    if (!span.matches()) {
      return OptionalInt.empty();
    }
    OptionalInt start = Times.find(span.group(1));
    OptionalInt end = Times.find(span.group(2));
    boolean isHalfHour = end.isPresent() && isHalfHour(end.getAsInt() - start.orElse(0));
    return isHalfHour || span.group(2).isEmpty() ? start : OptionalInt.empty();
  }

  /**
   * Whether two times of day this far apart bound a half-hour, also as in 23:30 to 23:59 or 0:00.
   */
  static boolean isHalfHour(int minutes) {
    int length = Math.floorMod(minutes, Times.MINUTES_A_DAY);
    return length == UsageColumns.HALF_HOUR || length == UsageColumns.HALF_HOUR - 1;
  }

  /**
   * A date and time, in Japan's time. A date alone is its midnight, which is how a spreadsheet
   * writes that.
   */
  static LocalDateTime timestamp(Field field, String typed) {
    String text = Words.narrow(typed);
    Matcher compact = COMPACT.matcher(text);
    Matcher stamp = STAMP.matcher(compact.matches() ? compact.replaceFirst("$1 $2:$3") : text);
    if (!stamp.matches()) {
      return Dates.date(field, text).atStartOfDay();
    }
    LocalDateTime written =
        Dates.date(field, stamp.group(1))
            .atStartOfDay()
            .plusMinutes(Times.minutes(field, stamp.group(2)));
    return written.plusMinutes(JAPAN_OFFSET_MINUTES - offsetMinutes(stamp.group(3)));
  }

  static boolean isTimestamp(String typed) {
    try {
      timestamp(UsageColumns.TIMESTAMP, typed);
      return true;
    } catch (FieldRefusal notOne) {
      return false;
    }
  }

  private static int offsetMinutes(@Nullable String zone) {
    if (zone == null || zone.equals("JST")) {
      return JAPAN_OFFSET_MINUTES;
    }
    if (zone.equals("Z")) {
      return 0;
    }
    int size =
        Integer.parseInt(zone, 1, 3, 10) * 60 + Integer.parseInt(zone.substring(zone.length() - 2));
    return zone.charAt(0) == '-' ? -size : size;
  }
}
