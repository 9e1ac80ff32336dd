package jp.kenshin.desktop.internal.wizard;

import java.util.List;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Meter;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** The wizard's window: a heading with the stages, a body, and a row of buttons. */
final class Frame {
  private final Shell shell;
  private final Composite head;
  private final Composite body;
  private final Banner banner;
  private final Meter meter;
  private final Composite buttons;

  Frame(Shell parent, Text title) {
    shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.RESIZE | SWT.APPLICATION_MODAL);
    shell.setText(Ui.say(title));
    shell.setBackground(Palette.FAINT.color());
    GridLayoutFactory.fillDefaults().margins(1, 1).spacing(0, 0).applyTo(shell);
    head = band(Palette.PAPER, 2);
    Ui.rule(shell);
    Composite middle = Ui.fill(band(Palette.PAGE, 1));
    body = Ui.column(middle);
    banner = new Banner(middle);
    meter = new Meter(middle);
    Ui.rule(shell);
    buttons = Ui.row(band(Palette.PAPER, 1));
    Rectangle around = parent.getBounds();
    // Without a compositor, GTK at 200% leaves the closed window's picture on parts of the other.
    shell.addDisposeListener(event -> event.display.asyncExec(() -> repaint(parent)));
    Rectangle screen = parent.getMonitor().getClientArea();
    int width = Math.min(1040, screen.width);
    int height = Math.min(620, screen.height);
    shell.setBounds(
        around.x + (around.width - width) / 2,
        Math.max(screen.y, around.y + (around.height - height) / 2),
        width,
        height);
  }

  Shell shell() {
    return shell;
  }

  Composite body() {
    return body;
  }

  Banner banner() {
    return banner;
  }

  Meter meter() {
    return meter;
  }

  Composite buttons() {
    return buttons;
  }

  void head(Text title, Text below, List<Stage> stages, Stage current) {
    Ui.refill(
        head,
        () -> {
          Composite words = Ui.grid(head, 1, 0, 0);
          Ui.paragraph(words, title, Style.TITLE);
          Ui.show(Ui.paragraph(words, below, Style.QUIET), !below.isEmpty());
          Composite trail = Ui.snug(Ui.row(head));
          Ui.show(trail, stages.size() > 1);
          for (Stage stage : stages) {
            if (stage != stages.get(0)) {
              Icon.NEXT.in(trail, 10, Palette.FAINT);
            }
            Label label = Ui.label(trail, stage, stage == current ? Style.STRONG : Style.QUIET);
            label.setForeground((stage == current ? Palette.ACCENT : Palette.MUTED).color());
          }
        });
  }

  private Composite band(Palette ground, int columns) {
    Composite band = Ui.wide(new Composite(shell, SWT.NONE));
    band.setBackground(ground.color());
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .margins(Ui.MARGIN, Ui.GAP)
        .spacing(Ui.MARGIN, 10)
        .applyTo(band);
    return band;
  }

  private static void repaint(Shell window) {
    if (!window.isDisposed()) {
      window.redraw(0, 0, window.getSize().x, window.getSize().y, true);
    }
  }
}
