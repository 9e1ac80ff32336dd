package jp.kenshin.desktop.internal.desk;

import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.core.Caller;
import org.eclipse.swt.widgets.Widget;

/** A question that is asked again and again, of which only the latest answer counts. */
public final class Latest {
  private final Desk desk;
  private final Widget owner;
  private long asked;

  public Latest(Desk desk, Widget owner) {
    this.desk = desk;
    this.owner = owner;
  }

  public <T> void ask(Function<Caller, T> work, Consumer<T> then, Consumer<Refusal> otherwise) {
    long turn = ++asked;
    desk.jobs()
        .ask(
            owner,
            work,
            result -> inTurn(turn, () -> then.accept(result)),
            refusal -> inTurn(turn, () -> otherwise.accept(refusal)));
  }

  /** Acts once the typing has paused, unless something else was asked by then. */
  public void afterPause(int millis, Runnable action) {
    long turn = ++asked;
    owner.getDisplay().timerExec(millis, () -> inTurn(turn, action));
  }

  /** Drops the answers that are still to come. */
  public void forget() {
    asked++;
  }

  private void inTurn(long turn, Runnable action) {
    if (turn == asked && !owner.isDisposed()) {
      action.run();
    }
  }
}
