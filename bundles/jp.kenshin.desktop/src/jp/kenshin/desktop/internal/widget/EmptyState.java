package jp.kenshin.desktop.internal.widget;

import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Labelled;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** What stands where there is nothing to show: an icon, and what that means. */
public final class EmptyState {
  private EmptyState() {}

  /** Fills the parent. Whatever is added to the result stands below the words. */
  public static Composite of(Composite parent, Icon icon, Labelled message) {
    Composite centre = Ui.grid(parent, 1, 0, 8);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(centre);
    ((GridData) icon.in(centre, 36, Palette.FAINT).getLayoutData()).horizontalAlignment =
        SWT.CENTER;
    Ui.paragraph(centre, message, Style.QUIET).setAlignment(SWT.CENTER);
    return centre;
  }
}
