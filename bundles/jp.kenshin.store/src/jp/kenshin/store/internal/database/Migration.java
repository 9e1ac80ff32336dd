package jp.kenshin.store.internal.database;

import java.util.List;

/**
 * The step from the format before to this one. Once a format is released its scripts never change:
 * a new database is made as format 1 and then taken through every step.
 *
 * @param script SQL for both databases, with a semicolon after each statement
 */
public record Migration(int format, String script) {
  /** Every step so far, in order. */
  static final List<Migration> ALL = List.of(to(2));

  /** The format that this release writes. */
  public static int latest() {
    return 1 + ALL.size();
  }

  private static Migration to(int format) {
    return new Migration(format, Schema.script(Migration.class, "format-" + format + ".sql"));
  }
}
