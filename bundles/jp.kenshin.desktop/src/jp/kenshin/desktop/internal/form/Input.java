package jp.kenshin.desktop.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextBox;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.desktop.internal.widget.Picker;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.exchange.cell.Cells;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One field of a form: its label, its control, and what is wrong with it. */
final class Input {
  private static final List<Choice> YES_NO =
      List.of(Choice.of("yes", "はい", "Yes"), Choice.of("no", "いいえ", "No"));
  private static final Choice NOT_GIVEN = new Choice("", Text.EMPTY, List.of());

  private final Field declared;
  private final Composite box;
  private final Label label;
  private final Control control;
  private final Label fault;
  private final Supplier<String> typed;
  private @Nullable Field inForce;
  private boolean isVisited;

  Input(Composite parent, Desk desk, Field field, String initial, Runnable changed) {
    declared = field;
    box = Ui.grid(parent, 1, 0, 2);
    ((GridData) box.getLayoutData()).horizontalSpan =
        Prompts.isPath(field) ? ((GridLayout) parent.getLayout()).numColumns : 1;
    label = Ui.paragraph(box, field, Style.CAPTION);
    if (field.type() == FieldType.CHOICE || field.type() == FieldType.YES_NO) {
      Picker<Choice> picker = picker(field, initial, changed);
      control = picker.control();
      typed = () -> picker.chosen().orElse(NOT_GIVEN).code();
    } else {
      TextBox text = text(desk, field, initial, changed);
      control = text.control();
      typed = text::get;
    }
    fault = Ui.paragraph(box, Text.EMPTY, Style.CAPTION);
    fault.setForeground(Palette.BAD.color());
    Ui.show(fault, false);
    control.addListener(SWT.FocusOut, event -> isVisited = true);
    apply(field);
  }

  Field declared() {
    return declared;
  }

  /** Takes the field as it applies now, or null to hide it. Returns whether that is a change. */
  boolean apply(@Nullable Field field) {
    if (Objects.equals(field, inForce)) {
      return false;
    }
    inForce = field;
    Ui.show(box, field != null);
    if (field != null) {
      label.setText(Ui.literal(Words.capitalised(field)) + (field.isRequired() ? " *" : ""));
    }
    return true;
  }

  boolean isShown() {
    return inForce != null;
  }

  /** The canonical value; empty if the field is hidden, or what was typed is no value. */
  String value() {
    try {
      return read();
    } catch (FieldRefusal wrong) {
      return "";
    }
  }

  /** Shows what is wrong, except that a field is empty before the clerk has come to it. */
  boolean check(boolean insist) {
    Field field = inForce;
    try {
      if (field != null) {
        field.check(Values.of(field.name(), read()));
      }
      mark(Text.EMPTY);
      return true;
    } catch (FieldRefusal wrong) {
      isVisited |= insist;
      mark(
          !typed.get().isBlank()
              ? wrong.reason()
              : isVisited ? Text.of("入力してください", "This is needed") : Text.EMPTY);
      return false;
    }
  }

  void mark(Text problem) {
    String words = Ui.literal(Words.capitalised(problem));
    if (!words.equals(fault.getText())) {
      fault.setText(words);
      Ui.show(fault, !words.isEmpty());
      Ui.relayout(fault);
    }
  }

  void focus() {
    control.setFocus();
  }

  private String read() {
    Field field = inForce;
    if (field == null) {
      return "";
    }
    return Prompts.isSecret(field) || Prompts.isPath(field)
        ? typed.get()
        : Cells.canonical(field, typed.get());
  }

  private Picker<Choice> picker(Field field, String initial, Runnable changed) {
    List<Choice> choices =
        new ArrayList<>(field.type() == FieldType.YES_NO ? YES_NO : field.choices());
    if (!initial.isEmpty() && choices.stream().noneMatch(choice -> choice.code().equals(initial))) {
      // A stored value that is no longer on offer must not silently turn into another.
      choices.add(0, new Choice(initial, Text.plain(initial), List.of()));
    }
    if (!field.isRequired() || initial.isEmpty() && choices.size() != 1) {
      choices.add(0, NOT_GIVEN);
    }
    Picker<Choice> picker =
        new Picker<Choice>(box, Words.capitalised(field), Words::capitalised, changed)
            .offer(choices);
    picker.select(choice -> choice.code().equals(initial));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(picker.control());
    return picker;
  }

  private TextBox text(Desk desk, Field field, String initial, Runnable changed) {
    Composite row = Prompts.isPath(field) ? Ui.row(box) : box;
    boolean isNumber = field.type() == FieldType.INTEGER || field.type() == FieldType.DECIMAL;
    TextBox text =
        new TextBox(
                row,
                Words.capitalised(field),
                Prompts.isSecret(field) ? SWT.PASSWORD : isNumber ? SWT.RIGHT : SWT.NONE)
            .hint(Prompts.hint(field));
    text.set(initial);
    text.onChange(changed);
    if (Prompts.isPath(field)) {
      FilePrompts prompts = new FilePrompts(row, desk);
      boolean isFile = field.name().equals(Prompts.FILE.name());
      Ui.button(
          row,
          Text.of("参照…", "Browse…"),
          () ->
              (isFile ? prompts.open(false).stream().findFirst() : prompts.folder())
                  .ifPresent(path -> text.set(path.toString())));
    }
    return text;
  }
}
