package jp.kenshin.tests.desktop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/**
 * One try at the window in front, on its own thread. Only what a clerk could reach counts: controls
 * that are visible and enabled. Words may list alternatives between bars, such as both languages.
 */
final class Hands {
  private final Display display;
  private final List<Shell> shells;
  private final List<Control> visible = new ArrayList<>();

  Hands(Display display) {
    this.display = display;
    shells =
        Stream.of(display.getShells())
            .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
            .sorted(Comparator.comparing(shell -> shell.getParent() != null))
            .toList();
    if (!shells.isEmpty()) {
      all(shells.get(shells.size() - 1)).filter(Control::isVisible).forEach(visible::add);
    }
  }

  boolean obey(String[] order) {
    if (shells.isEmpty()) {
      return false;
    }
    return switch (order[0]) {
      case "see" -> matches(order[1], allWords()::contains);
      case "miss" -> isIdle() && !matches(order[1], allWords()::contains);
      case "disabled" -> labelled(order[1]).anyMatch(control -> !control.isEnabled());
      case "click" ->
          isIdle()
              && first(
                  labelled(order[1]).filter(Control::isEnabled),
                  control -> send(control, SWT.Selection));
      case "type" -> isIdle() && first(named(Text.class, order[1]), text -> text.setText(order[2]));
      case "enter" ->
          isIdle() && first(named(Text.class, order[1]), text -> send(text, SWT.DefaultSelection));
      case "enter-behind" ->
          isIdle()
              && first(
                  all(shells.get(0)).filter(control -> order[1].equals(control.getData("name"))),
                  text -> send(text, SWT.DefaultSelection));
      case "choose" ->
          isIdle() && named(Combo.class, order[1]).anyMatch(combo -> choose(combo, order[2]));
      case "select" -> isIdle() && first(rows(order[1]), row -> select(row, SWT.Selection));
      case "open" -> isIdle() && first(rows(order[1]), row -> select(row, SWT.DefaultSelection));
      case "idle" -> isIdle();
      case "picture" -> isIdle() && picture(order[1]);
      case "quit" ->
          isIdle() && first(Stream.of(shells.get(0)), shell -> display.timerExec(50, shell::close));
      default -> throw new IllegalArgumentException(order[0]);
    };
  }

  String allWords() {
    return visible.stream()
        .map(
            control ->
                control instanceof Table table
                    ? Stream.of(table.getItems())
                        .map(Hands::words)
                        .collect(Collectors.joining(" / "))
                    : words(control))
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(" / "));
  }

  /** The window shows a busy pointer while the office owes it an answer. */
  private boolean isIdle() {
    // All work waits behind the sign-in window, which has the same title.
    return shells.stream()
        .filter(shell -> shell.getText().equals("Kenshin"))
        .anyMatch(shell -> shell.getCursor() == null);
  }

  private static Stream<Control> all(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Hands::all));
  }

  private Stream<Control> labelled(String label) {
    return visible.stream()
        .filter(
            control ->
                control instanceof Button
                    || control instanceof Canvas && !(control instanceof Shell))
        .filter(control -> matches(label, words(control)::equals));
  }

  private <C extends Control> Stream<C> named(Class<C> type, String name) {
    return visible.stream()
        .filter(type::isInstance)
        .filter(Control::isEnabled)
        .filter(control -> matches(name, String.valueOf(control.getData("name"))::startsWith))
        .map(type::cast);
  }

  private Stream<TableItem> rows(String words) {
    return visible.stream()
        .filter(Table.class::isInstance)
        .flatMap(table -> Stream.of(((Table) table).getItems()))
        .filter(row -> matches(words, words(row)::contains));
  }

  private boolean choose(Combo combo, String words) {
    return first(
        IntStream.range(0, combo.getItemCount())
            .filter(at -> matches(words, combo.getItem(at)::contains))
            .boxed(),
        at -> {
          combo.select(at);
          send(combo, SWT.Selection);
        });
  }

  private void select(TableItem row, int type) {
    Table table = row.getParent();
    table.setSelection(row);
    send(table, type);
  }

  private boolean picture(String file) {
    // What was asked for last may not have been drawn yet.
    shells.forEach(Shell::update);
    if (display.readAndDispatch()) {
      return false;
    }
    Rectangle area = shells.get(0).getBounds();
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    loader.save(file, SWT.IMAGE_PNG);
    image.dispose();
    return true;
  }

  private static void send(Control control, int type) {
    control.notifyListeners(type, new Event());
  }

  private static <T> boolean first(Stream<T> found, Consumer<T> action) {
    Optional<T> first = found.findFirst();
    first.ifPresent(action);
    return first.isPresent();
  }

  private static boolean matches(String alternatives, Predicate<String> test) {
    return Stream.of(alternatives.split("\\|")).anyMatch(test);
  }

  private static String words(TableItem row) {
    return IntStream.range(0, row.getParent().getColumnCount())
        .mapToObj(at -> row.getText(at).strip())
        .collect(Collectors.joining(" "));
  }

  /** The desktop's own controls have a getText too, but their classes are not exported. */
  private static String words(Control control) {
    try {
      var getText = control.getClass().getMethod("getText");
      getText.setAccessible(true);
      return String.valueOf(getText.invoke(control));
    } catch (ReflectiveOperationException wordless) {
      return "";
    }
  }
}
