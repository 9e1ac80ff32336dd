package jp.kenshin.desktop.internal.widget;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Latest;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.office.core.Caller;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Keeps a part of a screen true to the office's answer, which is asked again after a change. */
public final class Live {
  private Live() {}

  /** Builds a region anew from each answer. A refusal takes its place. */
  public static <T> void in(
      Composite region, Desk desk, Function<Caller, T> question, Consumer<T> build) {
    Latest latest = new Latest(desk, region);
    desk.watch(
        region,
        () ->
            latest.ask(
                question,
                answer -> Ui.refill(region, () -> build.accept(answer)),
                refusal ->
                    Ui.refill(region, () -> Banner.of(region, Tone.WARN, refusal.reason()))));
  }

  /** Hands each answer to controls that stay. A refusal shows until the next answer comes. */
  public static <T> void follow(
      Control owner, Desk desk, Banner banner, Function<Caller, T> question, Consumer<T> show) {
    Latest latest = new Latest(desk, owner);
    AtomicBoolean wasRefused = new AtomicBoolean();
    desk.watch(
        owner,
        () ->
            latest.ask(
                question,
                answer -> {
                  // The banner may hold another question's refusal, which must stay.
                  if (wasRefused.getAndSet(false)) {
                    banner.clear();
                  }
                  show.accept(answer);
                },
                refusal -> {
                  wasRefused.set(true);
                  banner.refuse(refusal);
                }));
  }

  /** Builds a region from the first answer only, so that what is typed there stays. */
  public static <T> void once(
      Composite region, Desk desk, Function<Caller, T> question, Consumer<T> build) {
    // Refilling the region disposes of this, which ends the asking.
    Composite untilAnswered = Ui.grid(region, 1, 0, 0);
    follow(
        untilAnswered,
        desk,
        new Banner(untilAnswered),
        question,
        answer -> Ui.refill(region, () -> build.accept(answer)));
  }
}
