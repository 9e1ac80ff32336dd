package jp.kenshin.desktop.internal.window;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Job;
import jp.kenshin.desktop.internal.entrance.Premises;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Meter;
import jp.kenshin.kernel.text.Text;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The band at the bottom: which office is open, and the work that is under way. */
public final class StatusBar {
  @Inject private Desk desk;
  @Inject private Premises premises;

  @PostConstruct
  void create(Composite parent) {
    Composite bar = Trim.fill(parent, Palette.RAIL, 2, 16, 1);
    Label place = Ui.label(bar, Text.plain(" "), Style.CAPTION);
    place.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, true));
    Composite work = Ui.grid(bar, 1, 0, 0);
    work.setLayoutData(new GridData(520, 24));
    Meter meter = new Meter(work);
    // Busy from the first, as the office is already being opened.
    showBusy(bar, true);
    desk.watch(
        bar,
        () -> {
          place.setText(Ui.literal(premises.description()));
          place.setForeground((premises.isDemo() ? Palette.WARN : Palette.MUTED).color());
        });
    desk.jobs()
        .observe(
            () -> {
              if (!bar.isDisposed()) {
                List<Job> running = desk.jobs().running();
                meter.follow(running.isEmpty() ? null : running.get(0));
                showBusy(bar, desk.jobs().isBusy());
              }
            });
  }

  private static void showBusy(Control bar, boolean isBusy) {
    bar.getShell()
        .setCursor(isBusy ? bar.getDisplay().getSystemCursor(SWT.CURSOR_APPSTARTING) : null);
  }
}
