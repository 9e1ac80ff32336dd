package jp.kenshin.desktop.internal.chart;

import java.util.stream.IntStream;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.UsageSink;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Every half-hour of some days, darker where more was used. A missing one is red, never blank. */
public final class HeatMap extends Chart {
  private final Days days;
  private final int[] wh;
  private final int most;

  public HeatMap(Composite parent, Labelled name, Days days, HalfHours usage) {
    super(parent, name);
    this.days = days;
    wh = usage.copyOf(days);
    most =
        Math.max(1, IntStream.of(wh).filter(value -> value != HalfHours.MISSING).max().orElse(0));
  }

  /** How to read it, and how much is missing. */
  public Text legend() {
    long missing = IntStream.of(wh).filter(value -> value == HalfHours.MISSING).count();
    return Words.dotted(
        Text.of("濃いほど多く、最大は {0} kWh", "Darker is more, up to {0} kWh", units(most, 3)),
        missing == 0
            ? Text.of("欠測なし", "no gaps")
            : Text.of("赤は欠測（{0} コマ）", "red is missing (half-hours: {0})", Words.number(missing)));
  }

  @Override
  void paint(GC gc, Rectangle plot) {
    for (int at = 0; at < wh.length; at++) {
      int day = at / HalfHours.PER_DAY;
      int slot = at % HalfHours.PER_DAY;
      int x = plot.x + day * plot.width / days.count();
      int y = plot.y + slot * plot.height / HalfHours.PER_DAY;
      gc.setBackground(
          wh[at] == HalfHours.MISSING
              ? Palette.BAD.toward(Palette.PAPER, 25)
              : shade((int) (100L * wh[at] / most)));
      gc.fillRectangle(
          x,
          y,
          plot.x + (day + 1) * plot.width / days.count() - x - 1,
          plot.y + (slot + 1) * plot.height / HalfHours.PER_DAY - y);
    }
    for (int hour = 0; hour <= 24; hour += 6) {
      Point size = gc.stringExtent(hour + ":00");
      gc.drawString(
          hour + ":00", plot.x - size.x - 6, plot.y + hour * plot.height / 24 - size.y / 2, true);
    }
    labels(gc, plot, dates(days));
  }

  @Override
  Text at(int x, int y, Rectangle plot) {
    int day = x * days.count() / plot.width;
    int slot = y * HalfHours.PER_DAY / plot.height;
    int value = wh[day * HalfHours.PER_DAY + slot];
    return Words.dotted(
        Text.plain(days.first().plusDays(day) + " " + UsageSink.timeOf(slot)),
        value == HalfHours.MISSING
            ? Text.of("欠測", "missing")
            : Text.plain(units(value, 3) + " kWh"));
  }

  private static Color shade(int percent) {
    return percent < 70
        ? Palette.ACCENT_SOFT.toward(Palette.ACCENT, percent * 100 / 70)
        : Palette.ACCENT.toward(Palette.NAVY, (percent - 70) * 100 / 30);
  }
}
