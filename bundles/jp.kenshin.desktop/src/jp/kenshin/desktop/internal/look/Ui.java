package jp.kenshin.desktop.internal.look;

import java.util.stream.Stream;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Makes plain controls in the house style and the clerk's language. Every parent is a grid. */
public final class Ui {
  public static final int GAP = 12;
  public static final int MARGIN = 20;

  private static volatile Language language = Language.EN;

  private Ui() {}

  public static Language language() {
    return language;
  }

  /** Sets the language of all that is made from now on. */
  public static void speak(Language spoken) {
    language = spoken;
  }

  public static String say(Labelled words) {
    return words.label().in(language);
  }

  /** For controls that would take a customer's ampersand for a mnemonic. */
  public static String literal(Labelled words) {
    return say(words).replace("&", "&&");
  }

  /** Children one below another; it takes all the room that is left. */
  public static Composite column(Composite parent) {
    return fill(grid(parent, 1, GAP, GAP));
  }

  /** Children side by side, as many as are added, across the parent's width. */
  public static Composite row(Composite parent) {
    Composite row = new Composite(parent, SWT.NONE);
    row.setBackground(parent.getBackground());
    row.setLayout(new RowOfControls());
    return wide(row);
  }

  public static Composite grid(Composite parent, int columns, int across, int down) {
    Composite grid = new Composite(parent, SWT.NONE);
    grid.setBackground(parent.getBackground());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(across, down).applyTo(grid);
    return wide(grid);
  }

  /** Columns of one width. */
  public static Composite evenGrid(Composite parent, int columns) {
    Composite grid = grid(parent, columns, GAP, GAP);
    ((GridLayout) grid.getLayout()).makeColumnsEqualWidth = true;
    return grid;
  }

  /** A white panel with a hairline around it. */
  public static Composite card(Composite parent) {
    return panel(parent, Palette.PAPER, Palette.LINE, 16, 14);
  }

  public static Composite card(Composite parent, Labelled heading) {
    Composite card = card(parent);
    label(card, heading, Style.HEADING);
    return card;
  }

  public static Composite panel(
      Composite parent, Palette ground, Palette edge, int across, int down) {
    Composite panel = new Composite(parent, SWT.NONE);
    panel.setBackground(ground.color());
    GridLayoutFactory.fillDefaults().margins(across, down).spacing(10, 8).applyTo(panel);
    panel.addPaintListener(event -> rounded(event.gc, panel, ground, edge));
    panel.addListener(SWT.Resize, event -> panel.redraw());
    return wide(panel);
  }

  /** Paints a control's whole ground, with round corners. */
  public static void rounded(GC gc, Control control, Palette ground, Palette edge) {
    Point size = control.getSize();
    gc.setBackground(control.getParent().getBackground());
    gc.fillRectangle(0, 0, size.x, size.y);
    gc.setAntialias(SWT.ON);
    gc.setBackground(ground.color());
    gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
    gc.setForeground(edge.color());
    gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
  }

  public static Label label(Composite parent, Labelled words, Style style) {
    return label(parent, words, style, SWT.NONE);
  }

  /** A label that takes the width there is, and wraps. */
  public static Label paragraph(Composite parent, Labelled words, Style style) {
    Label label = label(parent, words, style, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  public static void rule(Composite parent) {
    Label rule = new Label(parent, SWT.NONE);
    rule.setBackground(Palette.LINE.color());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, 1)
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .applyTo(rule);
  }

  /** Pushes what follows it in a row to the right. */
  public static void spring(Composite row) {
    wide(label(row, Text.EMPTY, Style.BODY));
  }

  public static Button button(Composite parent, Labelled words, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setFont(Style.BODY.font());
    button.setText(literal(words));
    button.setLayoutData(new GridData(SWT.BEGINNING, SWT.CENTER, false, false));
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** The one button that a screen leads to. */
  public static Button primary(Composite parent, Labelled words, Runnable action) {
    Button button = button(parent, words, action);
    enablePrimary(button, true);
    return button;
  }

  public static void enablePrimary(Button button, boolean enabled) {
    button.setEnabled(enabled);
    button.setBackground((enabled ? Palette.ACCENT : Palette.RAIL).color());
    button.setForeground((enabled ? Palette.PAPER : Palette.MUTED).color());
  }

  /** Gives a control the name that a screen reader speaks. */
  public static void name(Control control, Labelled name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = say(name)));
    control.setData("name", say(name));
  }

  public static <C extends Control> C fill(C control) {
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    return control;
  }

  public static <C extends Control> C wide(C control) {
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }

  /** Keeps a control to its own size. */
  public static <C extends Control> C snug(C control) {
    control.setLayoutData(new GridData(SWT.BEGINNING, SWT.CENTER, false, false));
    return control;
  }

  /** Shows a control, or hides it and gives its room away. */
  public static void show(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** Replaces a container's children. */
  public static void refill(Composite container, Runnable build) {
    Stream.of(container.getChildren()).forEach(Control::dispose);
    build.run();
    relayout(container);
  }

  /** Makes room for a control whose content changed. */
  public static void relayout(Control changed) {
    if (changed instanceof Composite composite) {
      composite.layout(true, true);
    }
    changed.getShell().layout(new Control[] {changed});
    for (Control at = changed; at != null; at = at.getParent()) {
      if (at instanceof Scroller scroller) {
        scroller.fit();
      }
    }
  }

  private static Label label(Composite parent, Labelled words, Style style, int flags) {
    Label label = style.on(new Label(parent, flags));
    label.setBackground(parent.getBackground());
    label.setText(literal(words));
    return snug(label);
  }
}
