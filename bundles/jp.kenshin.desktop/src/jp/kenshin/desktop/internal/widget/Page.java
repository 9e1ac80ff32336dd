package jp.kenshin.desktop.internal.widget;

import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The frame of a screen: its title and a line below, its buttons at the right, and its body. */
public final class Page {
  private final Label title;
  private final Label subtitle;
  private final Composite actions;
  private final Banner banner;
  private final Composite body;

  Page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    page.setBackground(Palette.PAGE.color());
    GridLayoutFactory.fillDefaults().margins(Ui.MARGIN, Ui.GAP).spacing(0, 10).applyTo(page);
    Composite head = Ui.grid(page, 2, Ui.GAP, 0);
    Composite words = Ui.grid(head, 1, 0, 0);
    title = Ui.paragraph(words, Text.EMPTY, Style.TITLE);
    subtitle = Ui.paragraph(words, Text.EMPTY, Style.QUIET);
    actions = Ui.snug(Ui.row(head));
    banner = new Banner(page);
    body = Ui.column(page);
  }

  public void title(Labelled heading, Labelled below) {
    title.setText(Ui.literal(heading));
    subtitle.setText(Ui.literal(below));
    Ui.relayout(title.getParent());
  }

  public Composite actions() {
    return actions;
  }

  public Banner banner() {
    return banner;
  }

  public Composite body() {
    return body;
  }
}
