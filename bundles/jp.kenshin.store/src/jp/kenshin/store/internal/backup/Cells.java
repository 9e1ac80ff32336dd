package jp.kenshin.store.internal.backup;

import org.eclipse.jdt.annotation.Nullable;

/** A row as one line: tabs between the cells, {@code \N} for null, and backslash escapes. */
final class Cells {
  private static final String NULL = "\\N";
  private static final String SPECIAL = "\\\t\n\r";
  private static final String ESCAPED = "\\tnr";

  private Cells() {}

  static String escape(@Nullable String value) {
    return value == null
        ? NULL
        : value
            .replace("\\", "\\\\")
            .replace("\t", "\\t")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
  }

  static @Nullable String unescape(String cell) {
    if (cell.equals(NULL)) {
      return null;
    }
    StringBuilder value = new StringBuilder(cell.length());
    int from = 0;
    for (int at = cell.indexOf('\\'); at >= 0; at = cell.indexOf('\\', from)) {
      value.append(cell, from, at).append(SPECIAL.charAt(ESCAPED.indexOf(cell.charAt(at + 1))));
      from = at + 2;
    }
    return value.append(cell, from, cell.length()).toString();
  }
}
