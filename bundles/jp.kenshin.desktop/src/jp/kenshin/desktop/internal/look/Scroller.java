package jp.kenshin.desktop.internal.look;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A column that scrolls when it is taller than its room, and follows the keyboard's focus. */
public final class Scroller extends ScrolledComposite {
  private static final int BAR = 18;

  private final Composite body;

  public Scroller(Composite parent) {
    super(parent, SWT.V_SCROLL);
    setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(this);
    // GTK complains on the terminal of a scroll bar that has no room, even before it is shown.
    setSize(200, 200);
    body = Ui.column(this);
    setContent(body);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    // A bar that hides until it is pointed at would not tell that there is more.
    setScrollbarsMode(SWT.NONE);
    getVerticalBar().setIncrement(24);
    addListener(SWT.Resize, event -> fit());
  }

  public Composite body() {
    return body;
  }

  void fit() {
    int width = getClientArea().width;
    if (width > 0) {
      // GTK lays its bar over the content, so the content keeps clear of it.
      GridLayout layout = (GridLayout) body.getLayout();
      layout.marginRight = 0;
      layout.marginRight =
          body.computeSize(width, SWT.DEFAULT).y > getClientArea().height ? BAR : 0;
      setMinHeight(body.computeSize(width, SWT.DEFAULT).y);
      body.layout();
    }
  }
}
