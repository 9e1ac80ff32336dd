package jp.kenshin.desktop.internal.table;

import java.util.stream.IntStream;

/** Shares a table's width among its columns. */
final class Widths {
  /** A column of sentences may be cut down to this; a figure or a date is never cut. */
  static final int NARROWEST_PROSE = 210;

  private Widths() {}

  /** Cuts the widest columns first. What is left over goes to the column with this index. */
  static int[] share(int[] wanted, int room, int stretching) {
    int cap = IntStream.of(wanted).max().orElse(0);
    while (cap > NARROWEST_PROSE && IntStream.of(capped(wanted, cap)).sum() > room) {
      cap--;
    }
    int[] widths = capped(wanted, cap);
    widths[stretching] += Math.max(0, room - IntStream.of(widths).sum());
    return widths;
  }

  private static int[] capped(int[] wanted, int cap) {
    return IntStream.of(wanted).map(width -> Math.min(width, cap)).toArray();
  }
}
