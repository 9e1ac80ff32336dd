package jp.kenshin.desktop.internal.chart;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A canvas with a plot inside margins for its labels, which tells the figure under the pointer. */
abstract class Chart extends Canvas {
  private Rectangle plot = new Rectangle(0, 0, 0, 0);

  Chart(Composite parent, Labelled name) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 90).applyTo(this);
    Ui.name(this, name);
    addListener(SWT.Resize, event -> redraw());
    addPaintListener(
        event -> {
          Style.CAPTION.on(event.gc);
          plot = plotIn(event.gc, getClientArea());
          if (plot.width > 0 && plot.height > 0) {
            paint(event.gc, plot);
          }
        });
    addListener(
        SWT.MouseMove,
        event ->
            setToolTipText(
                plot.contains(event.x, event.y)
                    ? Ui.say(at(event.x - plot.x, event.y - plot.y, plot))
                    : null));
  }

  /** The same margins for every chart of half-hours, so that their days line up. */
  Rectangle plotIn(GC gc, Rectangle area) {
    int line = gc.stringExtent("0").y;
    return new Rectangle(48, line / 2, area.width - 96, area.height - line * 3 / 2 - 4);
  }

  abstract void paint(GC gc, Rectangle area);

  /** What lies at a point, counted from the plot's corner. */
  abstract Text at(int x, int y, Rectangle area);

  /** Rules a scale's marks across the plot, with their figures at the left. */
  static void rules(GC gc, Rectangle plot, Scale scale, Function<Long, String> words) {
    for (long mark : scale.marks()) {
      int y = scale.y(mark, plot);
      gc.setForeground((mark == 0 ? Palette.FAINT : Palette.LINE).color());
      gc.drawLine(plot.x, y, plot.x + plot.width, y);
      gc.setForeground(Palette.MUTED.color());
      Point size = gc.stringExtent(words.apply(mark));
      gc.drawString(words.apply(mark), plot.x - size.x - 6, y - size.y / 2, true);
    }
  }

  /** Writes as many of the columns' labels below the plot as fit. */
  static void labels(GC gc, Rectangle plot, List<String> labels) {
    int widest = labels.stream().mapToInt(label -> gc.stringExtent(label).x).max().orElse(0) + 8;
    int every = 1 + widest * labels.size() / (plot.width + 1);
    gc.setForeground(Palette.MUTED.color());
    for (int at = (labels.size() - 1) % every; at < labels.size(); at += every) {
      int middle = plot.x + (2 * at + 1) * plot.width / (2 * labels.size());
      gc.drawString(
          labels.get(at),
          middle - gc.stringExtent(labels.get(at)).x / 2,
          plot.y + plot.height + 3,
          true);
    }
  }

  static List<String> dates(Days days) {
    return days.each().stream()
        .map(day -> day.getMonthValue() + "/" + day.getDayOfMonth())
        .toList();
  }

  /** Thousandths, such as Wh, as whole units with the decimals that they need. */
  static String units(long value, int decimals) {
    return Figures.grouped(
        new BigDecimal(BigDecimal.valueOf(value, decimals).stripTrailingZeros().toPlainString()));
  }
}
