package jp.kenshin.exchange.pdf.internal;

import java.util.List;

/**
 * A slice of a page that is never divided.
 *
 * @param keepsWithNext whether a page break after it is to be avoided
 * @param heading what to repeat above it if it opens a page
 */
record Strip(float height, Drawing drawing, boolean keepsWithNext, List<Strip> heading) {
  /** Draws a strip, given where its top left corner fell. */
  interface Drawing {
    void draw(Canvas canvas, float left, float top);
  }

  static Strip of(float height, Drawing drawing) {
    return new Strip(height, drawing, false, List.of());
  }

  static Strip space(float height) {
    return of(height, (canvas, left, top) -> {}).kept();
  }

  /** One strip for each line of a paragraph. */
  static List<Strip> lines(List<String> lines, Type type, float leading) {
    return lines.stream()
        .map(line -> of(leading, (canvas, x, y) -> canvas.text(line, type, x, y + type.size())))
        .toList();
  }

  /** Two columns as one strip, the second this far to the right of the first. */
  static Strip beside(List<Strip> first, List<Strip> second, float offset) {
    return of(
        Math.max(heightOf(first), heightOf(second)),
        (canvas, left, top) -> {
          draw(first, canvas, left, top);
          draw(second, canvas, left + offset, top);
        });
  }

  static float heightOf(List<Strip> strips) {
    float height = 0;
    for (Strip strip : strips) {
      height += strip.height();
    }
    return height;
  }

  static void draw(List<Strip> strips, Canvas canvas, float left, float top) {
    float at = top;
    for (Strip strip : strips) {
      strip.drawing().draw(canvas, left, at);
      at += strip.height();
    }
  }

  Strip kept() {
    return new Strip(height, drawing, true, heading);
  }

  Strip under(List<Strip> other) {
    return new Strip(height, drawing, keepsWithNext, other);
  }
}
