package jp.kenshin.desktop.internal.desk;

import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Progress;

/**
 * Long work in the background. It is stopped by a flag, as an interrupt would close the database.
 */
public final class Job implements Progress {
  /** How far the work has come; the total is 0 where it is not known. */
  public record State(Text task, long done, long total) {}

  private final Text title;
  private volatile State state;
  private volatile boolean isCancelled;

  Job(Text title) {
    this.title = title;
    state = new State(title, 0, 0);
  }

  public State state() {
    return state;
  }

  public void cancel() {
    isCancelled = true;
  }

  @Override
  public void report(Text task, long done, long total) {
    state = new State(task.isEmpty() ? title : task, done, total);
  }

  @Override
  public boolean isCancelled() {
    return isCancelled;
  }
}
