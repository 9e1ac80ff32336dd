package jp.kenshin.desktop.internal.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Labelled;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A drop-down list of things, of which one is chosen. */
public final class Picker<T> {
  private final Combo combo;
  private final Function<T, Labelled> labels;
  private List<T> items = List.of();
  private volatile Optional<T> chosen = Optional.empty();

  public Picker(Composite parent, Labelled name, Function<T, Labelled> labels, Runnable changed) {
    this.labels = labels;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setFont(Style.BODY.font());
    combo.setVisibleItemCount(16);
    combo.setLayoutData(new GridData(260, SWT.DEFAULT));
    Ui.name(combo, name);
    combo.addListener(
        SWT.Selection,
        event -> {
          choose(combo.getSelectionIndex());
          changed.run();
        });
  }

  public Control control() {
    return combo;
  }

  /** Keeps the choice if it is still on offer under its name, and otherwise takes the first. */
  public Picker<T> offer(List<T> offered) {
    String before = combo.getText();
    items = offered;
    combo.setItems(offered.stream().map(item -> Ui.say(labels.apply(item))).toArray(String[]::new));
    choose(Math.max(0, combo.indexOf(before)));
    return this;
  }

  /** Chooses the first that is wanted, if any is, and tells nobody. */
  public void select(Predicate<T> wanted) {
    items.stream().filter(wanted).findFirst().ifPresent(item -> choose(items.indexOf(item)));
  }

  /** May be asked on any thread. */
  public Optional<T> chosen() {
    return chosen;
  }

  private void choose(int index) {
    combo.select(index);
    chosen = index >= 0 && index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
  }
}
