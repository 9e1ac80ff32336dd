package jp.kenshin.desktop.internal.widget;

import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Text;
import org.eclipse.swt.widgets.Composite;

/** The sentence that opens a section, with the section's buttons at its right. */
public final class Lead {
  private Lead() {}

  /** Returns the row to add the buttons to. */
  public static Composite of(Composite parent, Text words) {
    Composite line = Ui.grid(parent, 2, Ui.MARGIN, 0);
    Ui.paragraph(line, words, Style.BODY);
    return Ui.snug(Ui.row(line));
  }
}
