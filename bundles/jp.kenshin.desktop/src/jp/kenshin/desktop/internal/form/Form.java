package jp.kenshin.desktop.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** Inputs for declared fields. What is typed is read as a file's cell would be. */
public final class Form {
  /** Lets one field depend on others, as a plan's fields do on the plan. */
  public interface Shape {
    Shape FIXED = (field, values) -> Optional.of(field);

    /** The field as it applies beside these values; empty if it does not. */
    Optional<Field> of(Field field, Values values);
  }

  private final Composite grid;
  private final List<Input> inputs = new ArrayList<>();
  private Shape shape = Shape.FIXED;
  private Runnable listener = () -> {};

  public Form(Composite parent, Desk desk, List<Field> fields, Values initial, int columns) {
    grid = Ui.evenGrid(parent, columns);
    ((GridLayout) grid.getLayout()).verticalSpacing = 8;
    fields.forEach(
        field -> inputs.add(new Input(grid, desk, field, initial.textOr(field, ""), this::edited)));
  }

  public Form shapedBy(Shape other) {
    shape = other;
    reshape();
    return this;
  }

  /** Hears of every keystroke. */
  public Form onChange(Runnable changed) {
    listener = changed;
    return this;
  }

  /** What has been given so far, without what is wrong. */
  public Values values() {
    Map<String, String> values = new HashMap<>();
    inputs.forEach(input -> values.put(input.declared().name(), input.value()));
    return Values.of(values);
  }

  public boolean isValid() {
    return faulty(false).isEmpty();
  }

  /** Marks every fault, also what is still missing, and puts the keyboard at the first. */
  public boolean insist() {
    List<Input> faulty = faulty(true);
    faulty.stream().findFirst().ifPresent(Input::focus);
    return faulty.isEmpty();
  }

  /** Shows the office's refusal at its field; false if it is about no field here. */
  public boolean mark(Refusal refusal) {
    Optional<Input> blamed =
        inputs.stream()
            .filter(Input::isShown)
            .filter(
                input ->
                    refusal instanceof FieldRefusal one
                        && one.field().equals(input.declared().name()))
            .findFirst();
    blamed.ifPresent(input -> input.mark(refusal.reason()));
    return blamed.isPresent();
  }

  /** Puts the keyboard at the first field that is empty. */
  public void focus() {
    Stream.concat(inputs.stream().filter(input -> input.value().isEmpty()), inputs.stream())
        .filter(Input::isShown)
        .findFirst()
        .ifPresent(Input::focus);
  }

  private List<Input> faulty(boolean insist) {
    return inputs.stream().filter(input -> !input.check(insist)).toList();
  }

  private void edited() {
    reshape();
    faulty(false);
    listener.run();
  }

  private void reshape() {
    Values values = values();
    boolean changed = false;
    for (Input input : inputs) {
      Optional<Field> field = shape.of(input.declared(), values);
      changed |= input.apply(field.isPresent() ? field.get() : null);
    }
    if (changed) {
      Ui.relayout(grid);
    }
  }
}
