package jp.kenshin.desktop.internal.widget;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Pressable;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Labelled;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** Sections of a screen. Each is built when it is first chosen. */
public final class Tabs {
  private final Desk desk;
  private final Composite strip;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final Map<String, Tab> tabs = new LinkedHashMap<>();

  public Tabs(Composite parent, Desk desk) {
    this.desk = desk;
    Composite head = Ui.grid(parent, 1, 0, 0);
    strip = Ui.grid(head, 1, 0, 0);
    RowLayoutFactory.fillDefaults().spacing(0).applyTo(strip);
    Ui.rule(head);
    stack = Ui.column(parent);
    stack.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
  }

  /** The first that is added is chosen, unless another is before the screen shows. */
  public Tabs add(String key, Labelled label, Consumer<Composite> build) {
    tabs.put(key, new Tab(key, Ui.say(label), build));
    if (tabs.size() == 1) {
      stack
          .getDisplay()
          .asyncExec(() -> select(stack.isDisposed() || layout.topControl != null ? "" : key));
    }
    return this;
  }

  /** Does nothing for a key that no tab has. */
  public void select(String key) {
    Tab chosen = tabs.get(key);
    if (chosen != null) {
      tabs.values().forEach(tab -> tab.choose(tab == chosen));
      layout.topControl = chosen.content();
      stack.layout();
      desk.revealed();
    }
  }

  private final class Tab extends Pressable {
    private final String words;
    private final Consumer<Composite> build;
    private @Nullable Composite content;

    Tab(String key, String words, Consumer<Composite> build) {
      super(strip, () -> select(key));
      this.words = words;
      this.build = build;
    }

    Composite content() {
      Composite built = content;
      if (built == null) {
        built = Ui.column(stack);
        content = built;
        build.accept(built);
        built.layout(true, true);
      }
      return built;
    }

    @Override
    public String getText() {
      return words;
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
      Point extent = extent(words, Style.STRONG);
      return new Point(extent.x + 26, extent.y + 14);
    }

    @Override
    protected void paint(GC gc, Point size) {
      (isChosen() ? Style.STRONG : Style.QUIET).on(gc);
      if (isChosen() || isHovered()) {
        gc.setForeground(Palette.ACCENT.color());
      }
      gc.drawString(words, (size.x - gc.stringExtent(words).x) / 2, 5, true);
      if (isChosen()) {
        gc.setBackground(Palette.ACCENT.color());
        gc.fillRectangle(6, size.y - 3, size.x - 12, 3);
      }
    }
  }
}
