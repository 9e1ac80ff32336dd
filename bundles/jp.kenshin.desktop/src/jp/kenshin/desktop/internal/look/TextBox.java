package jp.kenshin.desktop.internal.look;

import jp.kenshin.kernel.text.Labelled;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/**
 * One line of input. It is the system's own control, so Japanese input works as it does elsewhere.
 */
public final class TextBox {
  private final Text input;

  public TextBox(Composite parent, Labelled name, int flags) {
    input = new Text(parent, SWT.SINGLE | SWT.BORDER | flags);
    input.setFont(Style.BODY.font());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(input);
    Ui.name(input, name);
  }

  public Control control() {
    return input;
  }

  /** What shows while it is empty. */
  public TextBox hint(Labelled hint) {
    input.setMessage(Ui.say(hint));
    return this;
  }

  public TextBox width(int pixels) {
    input.setLayoutData(new GridData(pixels, SWT.DEFAULT));
    return this;
  }

  public String get() {
    return input.getText();
  }

  public void set(String text) {
    input.setText(text);
    input.setSelection(text.length());
  }

  public void focus() {
    input.setFocus();
    input.selectAll();
  }

  public void onChange(Runnable listener) {
    input.addListener(SWT.Modify, event -> listener.run());
  }

  public void onEnter(Runnable listener) {
    input.addListener(SWT.DefaultSelection, event -> listener.run());
  }
}
