package jp.kenshin.desktop.internal.entrance;

import java.util.List;
import java.util.function.Consumer;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.form.Form;
import jp.kenshin.desktop.internal.form.Prompts;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Credentials;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The small window that stands in the way until the clerk is let in. Closing it quits. */
final class Gate {
  private static final int WIDTH = 440;
  private static final Field USER =
      Field.of("user", "利用者名", "User name", FieldType.TEXT).required();

  private final Shell window;
  private final Desk desk;
  private final Shell shell;

  Gate(Shell window, Desk desk) {
    this.window = window;
    this.desk = desk;
    shell = new Shell(window, SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
    shell.setText("Kenshin");
    shell.setBackground(Palette.PAPER.color());
    GridLayoutFactory.fillDefaults().margins(28, 24).spacing(0, 14).applyTo(shell);
    shell.addListener(SWT.Close, event -> window.getDisplay().asyncExec(window::close));
  }

  void signIn(Premises premises, Consumer<String> admit) {
    title(Text.of("サインイン", "Sign in"));
    Form form =
        new Form(
            shell,
            desk,
            List.of(USER, Prompts.PASSWORD),
            Values.of(USER.name(), premises.namedUser()),
            1);
    Banner banner = new Banner(shell);

    open(
        Text.of("サインイン", "Sign in"),
        () -> {
          if (form.insist()) {
            Credentials credentials =
                new Credentials(form.values().text(USER), form.values().text(Prompts.PASSWORD));
            desk.jobs()
                .unsigned(
                    shell,
                    () -> premises.signIn(credentials),
                    user -> {
                      shell.dispose();
                      admit.accept(user);
                    },
                    refusal -> {
                      banner.refuse(refusal);
                      fit();
                    });
          }
          fit();
        });
    form.onChange(this::fit).focus();
  }

  void refuse(Refusal refusal, Runnable again) {
    title(Text.of("データを開けません", "The office cannot be opened"));
    Banner.of(shell, Tone.BAD, refusal.reason());
    open(
        Text.of("もう一度試す", "Try again"),
        () -> {
          shell.dispose();
          again.run();
        });
  }

  private void title(Text words) {
    Composite row = Ui.row(shell);
    Icon.LOCK.in(row, 22, Palette.ACCENT);
    Ui.label(row, words, Style.TITLE);
  }

  private void open(Text verb, Runnable action) {
    Composite row = Ui.row(shell);
    Ui.button(row, Text.of("終了", "Quit"), shell::close);
    Ui.spring(row);
    shell.setDefaultButton(Ui.primary(row, verb, action));
    fit();
    Rectangle around = window.getBounds();
    shell.setLocation(
        around.x + (around.width - shell.getSize().x) / 2,
        around.y + (around.height - shell.getSize().y) / 3);
    shell.open();
  }

  private void fit() {
    shell.setSize(shell.computeSize(WIDTH, SWT.DEFAULT));
  }
}
