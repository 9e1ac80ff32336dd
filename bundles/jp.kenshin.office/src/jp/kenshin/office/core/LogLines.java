package jp.kenshin.office.core;

import java.time.temporal.ChronoUnit;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import java.util.regex.Pattern;
import jp.kenshin.kernel.calendar.JapanCalendar;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a log record as text that can be sent to somebody outside the office. */
final class LogLines {
  private static final int DEEPEST_CAUSE = 10;

  /** Account numbers have seven digits; cards and supply points have more. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\p{Nd}{7,}");

  private LogLines() {}

  static String of(LogRecord record) {
    StringBuilder lines = new StringBuilder();
    lines.append(
        record
            .getInstant()
            .truncatedTo(ChronoUnit.MILLIS)
            .atZone(JapanCalendar.ZONE)
            .toOffsetDateTime());
    lines.append(' ').append(record.getLevel().getName());
    lines.append(" [").append(ProcessHandle.current().pid()).append("] ");
    lines.append(record.getLoggerName()).append(": ");
    lines.append(clean(new SimpleFormatter().formatMessage(record))).append('\n');
    Throwable cause = record.getThrown();
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      lines.append("  caused by ").append(clean(cause.toString())).append('\n');
      for (StackTraceElement frame : cause.getStackTrace()) {
        lines.append("    at ").append(frame).append('\n');
      }
      cause = cause.getCause();
    }
    return lines.toString();
  }

  /** On one line, so that a user's text cannot pass for a record. */
  private static String clean(@Nullable String message) {
    String masked = Secrets.masked(String.valueOf(message));
    return LONG_NUMBER.matcher(masked).replaceAll("#######").replaceAll("\\R", " / ");
  }
}
