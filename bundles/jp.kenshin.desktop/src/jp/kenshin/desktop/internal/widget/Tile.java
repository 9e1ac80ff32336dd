package jp.kenshin.desktop.internal.widget;

import java.util.List;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Pressable;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Labelled;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** One figure at a glance, with a way to what lies behind it. */
public final class Tile extends Pressable {
  private final String caption;
  private String figure = "–";
  private String note = "";
  private Palette ink = Palette.INK;

  public Tile(Composite parent, Labelled caption, Runnable action) {
    super(parent, action);
    this.caption = Ui.say(caption);
    Ui.wide(this);
  }

  public void show(Labelled value, Labelled below, Palette colour) {
    figure = Ui.say(value);
    note = Ui.say(below);
    ink = colour;
    setToolTipText(getText().replace("&", "&&"));
    redraw();
  }

  @Override
  public String getText() {
    return caption + " " + figure + " " + note;
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    return new Point(
        90, 2 * extent(caption, Style.CAPTION).y + extent(caption, Style.FIGURE).y + 18);
  }

  @Override
  protected void paint(GC gc, Point size) {
    Ui.rounded(gc, this, Palette.PAPER, isHovered() ? Palette.ACCENT : Palette.LINE);
    Style.CAPTION.on(gc);
    int line = gc.stringExtent(caption).y;
    gc.drawString(caption, 14, 9, true);
    gc.drawString(note, 14, size.y - line - 9, true);
    // A large retailer's month runs to eleven digits, and none may be cut off.
    for (Style style : List.of(Style.FIGURE, Style.TITLE, Style.HEADING, Style.STRONG)) {
      style.on(gc);
      if (gc.stringExtent(figure).x <= size.x - 24) {
        break;
      }
    }
    gc.setForeground(ink.color());
    gc.drawString(figure, 14, (size.y - gc.stringExtent(figure).y) / 2, true);
  }
}
