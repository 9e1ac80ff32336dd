package jp.kenshin.desktop.internal.look;

import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.control.AwaitingApproval;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A message on a tinted ground. It takes no room while it has nothing to say. */
public final class Banner {
  private final Composite holder;

  public Banner(Composite parent) {
    holder = Ui.grid(parent, 1, 0, 0);
    Ui.show(holder, false);
  }

  /** A message that stays. Whatever is added to the result stands at its right. */
  public static Composite of(Composite parent, Tone tone, Labelled message) {
    Composite panel = Ui.panel(parent, tone.ground(), tone.ground(), 12, 8);
    ((GridLayout) panel.getLayout()).numColumns = 3;
    Control icon = tone.icon().in(panel, 18, tone.ink());
    ((GridData) icon.getLayoutData()).verticalAlignment = SWT.BEGINNING;
    Ui.paragraph(panel, Directions.addedTo(message), Style.BODY);
    return panel;
  }

  public void say(Tone tone, Labelled message) {
    Ui.show(holder, true);
    Ui.refill(holder, () -> of(holder, tone, message));
  }

  public void refuse(Refusal refusal) {
    say(refusal instanceof AwaitingApproval ? Tone.NOTE : Tone.BAD, refusal.reason());
  }

  public void clear() {
    if (holder.getVisible()) {
      Ui.show(holder, false);
      Ui.refill(holder, () -> {});
    }
  }
}
