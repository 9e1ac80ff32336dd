package jp.kenshin.console.internal;

import java.io.PrintWriter;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Progress;

/** Shows long work on one line of a terminal. An empty task clears the line. */
final class ProgressLine implements Progress {
  private static final long REDRAW_NANOS = 200_000_000;
  private static final int BAR = 24;

  private final PrintWriter err;
  private final Language language;
  private long drawnAt = System.nanoTime();
  private boolean isShown;

  ProgressLine(PrintWriter err, Language language) {
    this.err = err;
    this.language = language;
  }

  @Override
  public synchronized void report(Text task, long done, long total) {
    if (task.isEmpty()) {
      draw(isShown ? "\r\u001B[K" : "", false);
    } else if (System.nanoTime() - drawnAt > REDRAW_NANOS) {
      int filled = total > 0 ? (int) Math.min(BAR, done * BAR / total) : 0;
      String amount =
          total > 0
              ? "["
                  + "#".repeat(filled)
                  + "-".repeat(BAR - filled)
                  + "] "
                  + Math.min(100, done * 100 / total)
                  + "%"
              : Figures.grouped(done);
      draw("\r\u001B[K" + task.in(language) + " " + amount, true);
    }
  }

  private void draw(String line, boolean shown) {
    err.print(line);
    err.flush();
    isShown = shown;
    drawnAt = System.nanoTime();
  }
}
