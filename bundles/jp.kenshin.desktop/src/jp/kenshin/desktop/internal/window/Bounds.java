package jp.kenshin.desktop.internal.window;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Memory;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The window's size and place, from one sitting to the next. */
final class Bounds {
  private static final String KEY = "window";
  private static final String MAXIMISED = "window.maximised";

  private Bounds() {}

  /** A place on a monitor that has since been unplugged is not restored. */
  static void restore(MWindow window, Memory memory, Display display) {
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    int width = Math.min(1366, screen.width);
    int height = Math.min(820, screen.height);
    Rectangle bounds =
        new Rectangle(
            screen.x + (screen.width - width) / 2,
            screen.y + (screen.height - height) / 2,
            width,
            height);
    List<Integer> kept = memory.numbers(KEY, 4);
    if (!kept.isEmpty()) {
      Rectangle last = new Rectangle(kept.get(0), kept.get(1), kept.get(2), kept.get(3));
      if (Stream.of(display.getMonitors())
          .anyMatch(
              monitor -> monitor.getClientArea().contains(last.x + last.width / 2, last.y + 20))) {
        bounds = last;
      }
    }
    window.setX(bounds.x);
    window.setY(bounds.y);
    window.setWidth(bounds.width);
    window.setHeight(bounds.height);
    if (Boolean.parseBoolean(memory.get(MAXIMISED, ""))) {
      window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
    }
  }

  static void keep(Shell shell, Memory memory) {
    memory.put(MAXIMISED, String.valueOf(shell.getMaximized()));
    if (!shell.getMaximized()) {
      Rectangle bounds = shell.getBounds();
      memory.putNumbers(KEY, bounds.x, bounds.y, bounds.width, bounds.height);
    }
  }
}
