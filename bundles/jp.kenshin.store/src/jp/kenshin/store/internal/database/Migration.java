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
  static final List<Migration> ALL = List.of();
}
