package jp.kenshin.desktop.internal.chart;

import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** One bar for each bill month, the latest in a stronger colour. */
public final class MonthBars extends Chart {
  /** A month's figure, and a limit to mark across its bar, such as the contract power. */
  public record Bar(YearMonth month, long value, OptionalLong limit, Text words) {}

  private final List<Bar> bars;
  private final Scale scale;

  /** There must be a bar. */
  public MonthBars(Composite parent, Labelled name, List<Bar> bars) {
    super(parent, name);
    this.bars = bars;
    scale =
        Scale.covering(
            bars.stream().flatMapToLong(bar -> LongStream.of(bar.value(), bar.limit().orElse(0))));
  }

  @Override
  Rectangle plotIn(GC gc, Rectangle area) {
    Point widest = gc.stringExtent(Figures.grouped(-Math.max(scale.high(), -scale.low())));
    return new Rectangle(
        widest.x + 6, widest.y / 2, area.width - widest.x - 10, area.height - widest.y * 3 / 2 - 4);
  }

  @Override
  void paint(GC gc, Rectangle plot) {
    rules(gc, plot, scale, mark -> Figures.grouped(mark.longValue()));
    int width = Math.min(36, plot.width / bars.size() * 3 / 5);
    int zero = scale.y(0, plot);
    for (int at = 0; at < bars.size(); at++) {
      Bar bar = bars.get(at);
      int x = plot.x + (2 * at + 1) * plot.width / (2 * bars.size()) - width / 2;
      int y = scale.y(bar.value(), plot);
      gc.setBackground(Palette.ACCENT.toward(Palette.PAPER, at == bars.size() - 1 ? 0 : 50));
      gc.fillRectangle(x, Math.min(y, zero), width, Math.abs(zero - y));
      gc.setBackground(Palette.AMBER.color());
      bar.limit()
          .ifPresent(limit -> gc.fillRectangle(x - 3, scale.y(limit, plot) - 1, width + 6, 2));
    }
    labels(gc, plot, bars.stream().map(bar -> label(bar.month())).toList());
  }

  @Override
  Text at(int x, int y, Rectangle plot) {
    Bar bar = bars.get(x * bars.size() / plot.width);
    return Words.dotted(Words.month(bar.month()), bar.words());
  }

  private static String label(YearMonth month) {
    return Ui.say(
        Text.of(
            "{0}月",
            "{1}",
            month.getMonthValue(),
            month.getMonth().getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
  }
}
