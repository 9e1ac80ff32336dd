package jp.kenshin.desktop.internal.window;

import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Makes a tool control look like one piece with the trim bar that it stands in. */
final class Trim {
  private Trim() {}

  static Composite fill(Composite parent, Palette ground, int columns, int across, int down) {
    parent.setBackground(ground.color());
    parent.getParent().setBackground(ground.color());
    Composite bar = new Composite(parent, SWT.NONE);
    bar.setBackground(ground.color());
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(across, down)
        .spacing(Ui.GAP, 2)
        .applyTo(bar);
    return bar;
  }
}
