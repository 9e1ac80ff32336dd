package jp.kenshin.desktop.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Latest;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Directions;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Tone;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.EmptyState;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.listing.Listing;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** Shows any listing on a card, a page at a time, with actions on the row that is selected. */
public final class ListingTable<T> {
  private record RowAction<T>(Button button, Predicate<T> applies) {}

  private final Desk desk;
  private final Composite card;
  private final Composite bar;
  private final Label heading;
  private final Banner banner;
  private final Grid<T> grid;
  private final Composite blank;
  private final Label detail;
  private final Footer footer;
  private final Latest latest;
  private final List<RowAction<T>> actions = new ArrayList<>();
  private final List<Consumer<Optional<T>>> listeners = new ArrayList<>();
  private Function<Caller, Listing<T>> source = caller -> Lists.none();
  private Consumer<T> opener = row -> {};
  private Icon emptyIcon = Icon.TRAY;
  private Text emptyWords = Text.of("該当するものはありません", "There is nothing here");
  private Sheet.@Nullable Order order;
  private long offset;
  private long total;

  public ListingTable(Composite parent, Desk desk) {
    this.desk = desk;
    card = Ui.fill(Ui.panel(parent, Palette.PAPER, Palette.LINE, Ui.GAP, 8));
    bar = Ui.row(card);
    heading = Ui.paragraph(bar, Text.EMPTY, Style.HEADING);
    Ui.show(bar, false);
    banner = new Banner(card);
    grid = new Grid<>(card, desk.memory(), this::sortBy);
    blank = Ui.column(card);
    detail = Ui.paragraph(card, Text.EMPTY, Style.BODY);
    Ui.show(detail, false);
    footer = new Footer(card, desk, banner, this::load);
    latest = new Latest(desk, card);
    Table table = grid.table();
    table.addListener(SWT.Selection, event -> selected());
    table.addListener(SWT.DefaultSelection, event -> selection().ifPresent(opener));
    table.addListener(SWT.KeyDown, this::copyOnRequest);
    showBlank(Icon.TRAY, Text.of("読み込んでいます…", "Loading…"));
  }

  /** Follows a question: it is asked when the table is first seen, and after every change. */
  public ListingTable<T> of(Function<Caller, Listing<T>> question) {
    source = question;
    desk.watch(card, () -> load(offset));
    return this;
  }

  /** Asks again from the first page, as when what the question depends on has changed. */
  public void reload() {
    load(0);
  }

  public ListingTable<T> titled(Labelled title) {
    heading.setText(Ui.literal(title));
    Ui.name(grid.table(), title);
    Ui.show(bar, true);
    return this;
  }

  public ListingTable<T> whenEmpty(Icon icon, Text words) {
    emptyIcon = icon;
    emptyWords = words;
    return this;
  }

  /** Leaves columns off the screen. An export still has them. */
  public ListingTable<T> without(String... keys) {
    grid.hide(keys);
    return this;
  }

  public ListingTable<T> tinted(Function<T, Palette> ink) {
    grid.tint(ink);
    return this;
  }

  /** What a double click or Enter does. */
  public ListingTable<T> onOpen(Consumer<T> action) {
    opener = action;
    return this;
  }

  /** Makes a column's cells links, which one click follows. Enter follows them too. */
  public ListingTable<T> linking(String key, Consumer<T> action) {
    Table table = grid.table();
    grid.link(key);
    table.addListener(
        SWT.MouseUp,
        event ->
            grid.linkAt(new Point(event.x, event.y))
                .filter(row -> event.button == 1 && event.count == 1)
                .ifPresent(action));
    table.addListener(
        SWT.MouseMove,
        event ->
            table.setCursor(
                grid.linkAt(new Point(event.x, event.y)).isPresent()
                    ? table.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    return onOpen(action);
  }

  public ListingTable<T> onSelect(Consumer<Optional<T>> listener) {
    listeners.add(listener);
    return this;
  }

  public ListingTable<T> action(Text label, Consumer<T> action) {
    return action(label, row -> true, action);
  }

  /** A button that works on the selected row, and is disabled where it does not apply. */
  public ListingTable<T> action(Text label, Predicate<T> applies, Consumer<T> action) {
    Button button = Ui.button(bar(), label, () -> selection().filter(applies).ifPresent(action));
    button.setEnabled(false);
    actions.add(new RowAction<>(button, applies));
    return this;
  }

  /** A button that needs no row. */
  public ListingTable<T> button(Text label, Runnable action) {
    Ui.button(bar(), label, action);
    return this;
  }

  /** The row above the table, for filters and buttons. */
  public Composite bar() {
    Ui.show(bar, true);
    return bar;
  }

  /** Gives it more of the room that it shares with another table, or a height in a scroller. */
  public ListingTable<T> tall(int pixels) {
    ((GridData) card.getLayoutData()).heightHint = pixels;
    return this;
  }

  /** Moves the keyboard to the selected row, or the first. */
  public void focus() {
    if (total > 0) {
      grid.table().setFocus();
      grid.table().setSelection(Math.max(0, grid.table().getSelectionIndex()));
      selected();
    }
  }

  private Optional<T> selection() {
    return grid.selection().map(Sheet.Line::row);
  }

  private void load(long from) {
    Function<Caller, Listing<T>> question = source;
    Sheet.Order wanted = order;
    Language language = Ui.language();
    latest.ask(
        caller -> Sheet.read(question.apply(caller), from, wanted, language),
        this::show,
        this::refuse);
  }

  private void show(Sheet<T> sheet) {
    offset = sheet.offset();
    total = sheet.total();
    banner.clear();
    footer.show(sheet);
    Ui.show(grid.table(), total > 0);
    Ui.show(blank, false);
    if (total == 0) {
      showBlank(emptyIcon, emptyWords);
    }
    Ui.relayout(card);
    grid.show(sheet, total > Sheet.MOST_TO_SORT ? null : order);
    selected();
  }

  private void refuse(Refusal refusal) {
    footer.show(null);
    actions.forEach(action -> action.button().setEnabled(false));
    showBlank(Icon.WARNING, Directions.addedTo(refusal.reason()));
  }

  private void showBlank(Icon icon, Text words) {
    Ui.show(grid.table(), false);
    Ui.show(blank, true);
    Ui.refill(blank, () -> EmptyState.of(blank, icon, words));
  }

  private void sortBy(String key) {
    if (total > Sheet.MOST_TO_SORT) {
      banner.say(
          Tone.NOTE,
          Text.of(
              "件数が多いため並べ替えできません。絞り込むか、Excel に書き出してください",
              "There are too many rows to sort here. Narrow them down, or export them to Excel"));
      return;
    }
    order = new Sheet.Order(key, new Sheet.Order(key, false).equals(order));
    reload();
  }

  private void selected() {
    Optional<T> row = selection();
    actions.forEach(action -> action.button().setEnabled(row.filter(action.applies()).isPresent()));
    String cut = grid.selection().map(grid::cutOff).orElse("").replace("&", "&&");
    if (!cut.equals(detail.getText())) {
      detail.setText(cut);
      Ui.show(detail, !cut.isEmpty());
      Ui.relayout(detail);
    }
    listeners.forEach(listener -> listener.accept(row));
  }

  private void copyOnRequest(Event key) {
    if (key.stateMask == SWT.MOD1 && key.keyCode == 'c') {
      grid.selection()
          .ifPresent(
              line -> {
                Clipboard clipboard = new Clipboard(card.getDisplay());
                clipboard.setContents(
                    new Object[] {String.join("\t", line.words())},
                    new TextTransfer[] {TextTransfer.getInstance()});
                clipboard.dispose();
              });
    }
  }
}
