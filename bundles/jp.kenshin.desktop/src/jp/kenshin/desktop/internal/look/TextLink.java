package jp.kenshin.desktop.internal.look;

import jp.kenshin.kernel.text.Labelled;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** A small action, shown as coloured words. */
public final class TextLink extends Pressable {
  private final Palette ink;
  private String words;

  public TextLink(Composite parent, Labelled label, Runnable action) {
    this(parent, label, Palette.ACCENT, action);
  }

  public TextLink(Composite parent, Labelled label, Palette ink, Runnable action) {
    super(parent, action);
    this.ink = ink;
    words = Ui.say(label);
    Ui.snug(this);
  }

  public void relabel(Labelled label) {
    words = Ui.say(label);
    redraw();
    requestLayout();
  }

  @Override
  public String getText() {
    return words;
  }

  @Override
  public void setEnabled(boolean enabled) {
    super.setEnabled(enabled);
    redraw();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    Point extent = extent(words, Style.BODY);
    return new Point(extent.x + 10, extent.y + 4);
  }

  @Override
  protected void paint(GC gc, Point size) {
    Style.BODY.on(gc);
    gc.setForeground((getEnabled() ? ink : Palette.FAINT).color());
    gc.drawString(words, 5, 2, true);
    if (isHovered()) {
      gc.drawLine(5, size.y - 3, size.x - 6, size.y - 3);
    }
  }
}
