package jp.kenshin.desktop.internal.chart;

import java.util.stream.IntStream;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.metering.UsageSink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Half-hourly usage as an area, under the market's price as a line. Both break at a gap. */
public final class LoadAndPrice extends Chart {
  public static final Text LEGEND =
      Text.of(
          "青は使用量（左、kWh）、橙は市場価格（右、円/kWh 税抜）",
          "Blue is usage (left, kWh); amber is the spot price (right, yen/kWh before tax)");

  private final Days days;
  private final int[] wh;
  private final int[] sen;
  private final Scale load;
  private final Scale price;

  public LoadAndPrice(Composite parent, Labelled name, Days days, HalfHours usage, HalfHours spot) {
    super(parent, name);
    this.days = days;
    wh = usage.copyOf(days);
    sen = spot.copyOf(days);
    load = scaleOf(wh);
    price = scaleOf(sen);
  }

  @Override
  void paint(GC gc, Rectangle plot) {
    rules(gc, plot, load, mark -> units(mark, 3));
    gc.setBackground(Palette.ACCENT.toward(Palette.PAPER, 55));
    for (int at = 0; at < wh.length; at++) {
      if (wh[at] != HalfHours.MISSING) {
        int y = load.y(wh[at], plot);
        gc.fillRectangle(
            x(at, plot), y, Math.max(1, x(at + 1, plot) - x(at, plot)), load.y(0, plot) - y);
      }
    }
    gc.setAntialias(SWT.ON);
    gc.setForeground(Palette.AMBER.color());
    for (int at = 1; at < sen.length; at++) {
      if (sen[at - 1] != HalfHours.MISSING && sen[at] != HalfHours.MISSING) {
        gc.drawLine(
            x(at - 1, plot), price.y(sen[at - 1], plot), x(at, plot), price.y(sen[at], plot));
      }
    }
    gc.setForeground(Palette.WARN.color());
    for (long mark : price.marks()) {
      gc.drawString(
          units(mark, 2),
          plot.x + plot.width + 6,
          price.y(mark, plot) - gc.stringExtent("0").y / 2,
          true);
    }
    labels(gc, plot, dates(days));
  }

  @Override
  Text at(int x, int y, Rectangle plot) {
    int at = x * wh.length / plot.width;
    return Words.dotted(
        Text.plain(
            days.first().plusDays(at / HalfHours.PER_DAY)
                + " "
                + UsageSink.timeOf(at % HalfHours.PER_DAY)),
        wh[at] == HalfHours.MISSING ? Text.EMPTY : Text.plain(units(wh[at], 3) + " kWh"),
        sen[at] == HalfHours.MISSING
            ? Text.EMPTY
            : Text.of("{0} 円/kWh", "{0} yen/kWh", units(sen[at], 2)));
  }

  private int x(int halfHour, Rectangle plot) {
    return plot.x + halfHour * plot.width / wh.length;
  }

  private static Scale scaleOf(int[] values) {
    return Scale.covering(
        IntStream.of(values).filter(value -> value != HalfHours.MISSING).asLongStream());
  }
}
