package jp.kenshin.desktop.internal.chart;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;
import org.eclipse.swt.graphics.Rectangle;

/** An axis from zero, or from below it, to a round number. */
record Scale(long low, long high, long step) {
  private static final int MOST_STEPS = 4;

  static Scale covering(long least, long most) {
    long span = Math.max(1, Math.max(0, most) - Math.min(0, least));
    for (long magnitude = 1; ; magnitude *= 10) {
      for (long step : new long[] {magnitude, 2 * magnitude, 5 * magnitude}) {
        if (step * MOST_STEPS >= span) {
          long low = Math.floorDiv(Math.min(0, least), step) * step;
          return new Scale(
              low, Math.max(low + step, -Math.floorDiv(-Math.max(0, most), step) * step), step);
        }
      }
    }
  }

  static Scale covering(LongStream values) {
    LongSummaryStatistics all = LongStream.concat(values, LongStream.of(0)).summaryStatistics();
    return covering(all.getMin(), all.getMax());
  }

  int y(long value, Rectangle plot) {
    return (int) (plot.y + plot.height - (value - low) * plot.height / (high - low));
  }

  List<Long> marks() {
    return LongStream.iterate(low, mark -> mark <= high, mark -> mark + step).boxed().toList();
  }
}
