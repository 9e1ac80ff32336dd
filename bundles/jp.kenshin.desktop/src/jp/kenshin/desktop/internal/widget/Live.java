package jp.kenshin.desktop.internal.widget;

import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Latest;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.office.core.Caller;
import org.eclipse.swt.widgets.Composite;

/** A region that is built from the office's answer, and again whenever that may have changed. */
public final class Live {
  private Live() {}

  /** Returns what loads it anew, for a question that depends on a control. */
  public static <T> Runnable in(
      Composite region, Desk desk, Function<Caller, T> question, Consumer<T> build) {
    Latest latest = new Latest(desk, region);
    Runnable load =
        () ->
            latest.ask(
                question,
                answer -> Ui.refill(region, () -> build.accept(answer)),
                refusal -> Ui.refill(region, () -> Banner.of(region, Tone.WARN, refusal.reason())));
    desk.watch(region, load);
    return load;
  }
}
