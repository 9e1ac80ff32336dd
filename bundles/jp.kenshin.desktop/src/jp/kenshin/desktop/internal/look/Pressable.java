package jp.kenshin.desktop.internal.look;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A control that is drawn here, and works as a button does: by mouse, keys and screen reader. */
public abstract class Pressable extends Canvas {
  private boolean isHovered;
  private boolean isChosen;
  private boolean showsFocus;

  protected Pressable(Composite parent, Runnable action) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(parent.getBackground());
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    addListener(SWT.Selection, event -> action.run());
    addListener(SWT.MouseEnter, event -> hover(true));
    addListener(SWT.MouseExit, event -> hover(false));
    addListener(
        SWT.MouseUp,
        event -> press(event.button == 1 && getClientArea().contains(event.x, event.y)));
    addListener(SWT.KeyDown, event -> press(event.character == ' ' || event.character == SWT.CR));
    addListener(SWT.KeyUp, event -> outline(true));
    addListener(SWT.FocusOut, event -> outline(false));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_RETURN && event.detail != SWT.TRAVERSE_MNEMONIC);
    addPaintListener(event -> paintWithFocus(event.gc));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = getText()));
    getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(@Nullable AccessibleControlEvent event) {
                Objects.requireNonNull(event).detail = ACC.ROLE_PUSHBUTTON;
              }
            });
  }

  /** What it shows, in words. */
  public abstract String getText();

  protected abstract void paint(GC gc, Point size);

  /** Marks it as the current one of its group. */
  public final void choose(boolean chosen) {
    isChosen = chosen;
    redraw();
  }

  protected final boolean isChosen() {
    return isChosen;
  }

  protected final boolean isHovered() {
    return isHovered;
  }

  protected final Point extent(String words, Style style) {
    GC gc = new GC(this);
    style.on(gc);
    Point extent = gc.stringExtent(words);
    gc.dispose();
    return extent;
  }

  private void paintWithFocus(GC gc) {
    Point size = getSize();
    paint(gc, size);
    if (showsFocus) {
      gc.setForeground(Palette.AMBER.color());
      gc.setLineWidth(2);
      gc.drawRoundRectangle(1, 1, size.x - 3, size.y - 3, 8, 8);
    }
  }

  private void hover(boolean hovered) {
    isHovered = hovered;
    redraw();
  }

  private void outline(boolean focused) {
    showsFocus = focused;
    redraw();
  }

  private void press(boolean pressed) {
    if (pressed) {
      notifyListeners(SWT.Selection, new Event());
    }
  }
}
