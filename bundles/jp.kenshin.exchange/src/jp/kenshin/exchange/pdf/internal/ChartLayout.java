package jp.kenshin.exchange.pdf.internal;

import java.util.List;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.office.documents.Section;

/** Lays out a bar chart. Each bar carries its value, so the chart needs no axis. */
final class ChartLayout {
  private static final float TALLEST_BAR = 44;
  private static final float BASELINE = TALLEST_BAR + 10;
  private static final Type SMALL = Type.DETAIL.sized(6);

  private final Typesetter typesetter;
  private final float width;

  ChartLayout(Typesetter typesetter, float width) {
    this.typesetter = typesetter;
    this.width = width;
  }

  List<Strip> of(List<Section.Bar> bars) {
    if (bars.isEmpty()) {
      return List.of();
    }
    return List.of(Strip.of(BASELINE + 19, (canvas, x, y) -> draw(bars, canvas, x, y + BASELINE)));
  }

  private void draw(List<Section.Bar> bars, Canvas canvas, float left, float ground) {
    long most = Math.max(1, bars.stream().mapToLong(bar -> bar.value().orElse(0)).max().orElse(0));
    float step = width / bars.size();
    Type figures = typesetter.fitted(Figures.grouped(most), SMALL, step - 2);
    for (int at = 0; at < bars.size(); at++) {
      Section.Bar bar = bars.get(at);
      boolean isLast = at == bars.size() - 1;
      float centre = left + (at + 0.5f) * step;
      if (bar.value().isPresent()) {
        long value = bar.value().getAsLong();
        float height = TALLEST_BAR * Math.max(0, value) / most;
        canvas.box(
            isLast ? Ink.ACCENT : Ink.BAR,
            centre - step * 0.3f,
            ground - height,
            step * 0.6f,
            height);
        Type type = isLast ? figures.in(Ink.ACCENT) : figures;
        canvas.textAround(Figures.grouped(value), type, centre, ground - height - 2.5f);
      }
      String label = typesetter.line(bar.label());
      canvas.textAround(label, typesetter.fitted(label, SMALL, step - 1), centre, ground + 9);
      String group = typesetter.line(bar.group());
      canvas.textAround(group, typesetter.fitted(group, SMALL, step), centre, ground + 17);
    }
    canvas.rule(Ink.PALE, left, ground + 0.5f, width);
  }
}
