package jp.kenshin.office.core;

import java.time.LocalDate;
import jp.kenshin.kernel.calendar.JapanCalendar;

/**
 * Who asks the office for something, and on which business date.
 *
 * @param dryRun whether changes are only shown, and then undone
 */
public record Caller(String user, LocalDate today, boolean dryRun, Progress progress) {
  public static Caller of(String user, LocalDate today) {
    return new Caller(user, today, false, Progress.SILENT);
  }

  public static LocalDate todayInJapan() {
    return LocalDate.now(JapanCalendar.ZONE);
  }

  public Caller on(LocalDate day) {
    return new Caller(user, day, dryRun, progress);
  }

  public Caller previewing() {
    return new Caller(user, today, true, progress);
  }

  public Caller watchedBy(Progress watcher) {
    return new Caller(user, today, dryRun, watcher);
  }
}
