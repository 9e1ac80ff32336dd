package jp.kenshin.desktop.internal.widget;

import java.time.YearMonth;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Text;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A month, with arrows to the one before and the one after. */
public final class MonthPicker {
  private final Label shown;
  private final Runnable changed;
  private volatile YearMonth month;
  private boolean isChosen;

  public MonthPicker(Composite parent, YearMonth first, Runnable changed) {
    this.changed = changed;
    month = first;
    Composite row = Ui.snug(Ui.row(parent));
    arrow(row, "‹", Text.of("前の月", "Month before"), -1);
    shown = Ui.label(row, Words.month(first), Style.HEADING);
    shown.setAlignment(SWT.CENTER);
    shown.setLayoutData(new GridData(130, SWT.DEFAULT));
    arrow(row, "›", Text.of("次の月", "Month after"), 1);
  }

  /** May be asked on any thread. */
  public YearMonth month() {
    return month;
  }

  /** Turns to a month, unless the clerk has chosen one. */
  public void suggest(YearMonth likely) {
    if (!isChosen) {
      set(likely);
    }
  }

  private void set(YearMonth other) {
    if (!other.equals(month)) {
      month = other;
      shown.setText(Ui.say(Words.month(other)));
      changed.run();
    }
  }

  private void arrow(Composite row, String sign, Text name, int months) {
    Button button =
        Ui.button(
            row,
            Text.plain(sign),
            () -> {
              isChosen = true;
              set(month.plusMonths(months));
            });
    button.setToolTipText(Ui.say(name));
    Ui.name(button, name);
  }
}
