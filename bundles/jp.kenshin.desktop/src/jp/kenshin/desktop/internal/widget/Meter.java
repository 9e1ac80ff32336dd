package jp.kenshin.desktop.internal.widget;

import java.util.List;
import jp.kenshin.desktop.internal.desk.Job;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextLink;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** A job's progress, with a way to cancel it. It takes no room while there is no job. */
public final class Meter {
  private static final int STEPS = 1000;
  private static final int TICK_MILLIS = 120;

  private final Composite row;
  private final Label task;
  private final ProgressBar bar;
  private final TextLink cancel;
  private final Runnable tick = this::tick;
  private @Nullable Job job;
  private int pulse;

  public Meter(Composite parent) {
    row = Ui.grid(parent, 3, 10, 0);
    bar = new ProgressBar(row, SWT.SMOOTH);
    bar.setMaximum(STEPS);
    bar.setLayoutData(new GridData(160, SWT.DEFAULT));
    cancel = new TextLink(row, Text.EMPTY, this::cancel);
    task = Ui.label(row, Text.EMPTY, Style.QUIET);
    task.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
    Ui.show(row, false);
  }

  public void follow(@Nullable Job followed) {
    if (followed != job) {
      job = followed;
      // The status bar's meter outlives a change of language.
      cancel.relabel(Text.of("中止", "Stop"));
      Ui.show(row, followed != null);
      tick();
      Ui.relayout(row);
    }
  }

  public boolean isRunning() {
    return job != null;
  }

  public void cancel() {
    Job current = job;
    if (current != null) {
      current.cancel();
    }
  }

  private void tick() {
    Job current = job;
    if (current == null || row.isDisposed()) {
      return;
    }
    Job.State state = current.state();
    pulse = (pulse + STEPS / 25) % STEPS;
    bar.setSelection(state.total() > 0 ? (int) (state.done() * STEPS / state.total()) : pulse);
    cancel.setEnabled(!current.isCancelled());
    task.setText(
        Ui.literal(current.isCancelled() ? Text.of("中止しています…", "Stopping…") : words(state)));
    row.getDisplay().timerExec(TICK_MILLIS, tick);
  }

  private static Text words(Job.State state) {
    String done = state.done() == 0 ? "" : Figures.grouped(state.done());
    String count =
        state.total() == 0
            ? done
            : Figures.grouped(state.done()) + " / " + Figures.grouped(state.total());
    return Text.join("  ", List.of(state.task(), Text.plain(count)));
  }
}
