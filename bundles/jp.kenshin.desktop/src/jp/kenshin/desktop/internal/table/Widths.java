package jp.kenshin.desktop.internal.table;

import java.util.stream.IntStream;

/** Shares a table's width among its columns. */
final class Widths {
  /** A column of sentences may be cut down to this; a figure or a date is never cut. */
  static final int NARROWEST_PROSE = 210;

  private static final int MOST_AIR = 36;

  private Widths() {}

  /** Cuts the widest columns first. Spare room gives each column some air. */
  static int[] share(int[] wanted, int room) {
    int cap = IntStream.of(wanted).max().orElse(0);
    while (cap > NARROWEST_PROSE && IntStream.of(capped(wanted, cap)).sum() > room) {
      cap--;
    }
    int[] widths = capped(wanted, cap);
    int air = Math.min(MOST_AIR, Math.max(0, room - IntStream.of(widths).sum()) / widths.length);
    return IntStream.of(widths).map(width -> width + air).toArray();
  }

  private static int[] capped(int[] wanted, int cap) {
    return IntStream.of(wanted).map(width -> Math.min(width, cap)).toArray();
  }
}
