package jp.kenshin.exchange.pdf.internal;

import java.util.ArrayList;
import java.util.List;

/** Shares strips out among pages. */
final class Pages {
  private Pages() {}

  static List<List<Strip>> of(List<Strip> strips, float pageHeight) {
    List<List<Strip>> pages = new ArrayList<>();
    List<Strip> page = new ArrayList<>();
    float used = 0;
    for (int at = 0; at < strips.size(); at++) {
      Strip strip = strips.get(at);
      boolean opensGroup = at == 0 || !strips.get(at - 1).keepsWithNext();
      float needed = opensGroup ? groupHeight(strips, at) : strip.height();
      // A group that no page could hold is broken wherever it has to be.
      if (used + (needed > pageHeight ? strip.height() : needed) > pageHeight && used > 0) {
        pages.add(page);
        page = new ArrayList<>(strip.heading());
        used = Strip.heightOf(page);
      }
      page.add(strip);
      used += strip.height();
    }
    pages.add(page);
    return pages;
  }

  private static float groupHeight(List<Strip> strips, int first) {
    int last = first;
    while (last < strips.size() - 1 && strips.get(last).keepsWithNext()) {
      last++;
    }
    return Strip.heightOf(strips.subList(first, last + 1));
  }
}
