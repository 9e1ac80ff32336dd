package jp.kenshin.desktop.internal.desk;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Keeps what is on show up to date. What is hidden costs nothing until it is shown. */
final class Watchers {
  private record Watcher(Control control, Runnable load) {}

  private final Display display;
  private final List<Watcher> all = new ArrayList<>();
  private final Set<Watcher> outdated = new LinkedHashSet<>();

  Watchers(Display display) {
    this.display = display;
  }

  void add(Control control, Runnable load) {
    Watcher watcher = new Watcher(control, load);
    all.add(watcher);
    outdated.add(watcher);
    control.addDisposeListener(
        event -> {
          all.remove(watcher);
          outdated.remove(watcher);
        });
    sweepSoon();
  }

  void outdate() {
    outdated.addAll(all);
    sweepSoon();
  }

  void sweepSoon() {
    display.asyncExec(this::sweep);
  }

  private void sweep() {
    for (Watcher watcher : List.copyOf(outdated)) {
      if (!watcher.control().isDisposed()
          && watcher.control().isVisible()
          && outdated.remove(watcher)) {
        watcher.load().run();
      }
    }
  }
}
