package jp.kenshin.desktop.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.desktop.internal.desk.Memory;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Column;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The columns and cells of a table. Only the rows in view are ever made. */
final class Grid<T> {
  private static final int PADDING = 24;
  private static final int SPARE = 18;
  private static final int ROWS_TO_MEASURE = 60;

  private final TableViewer viewer;
  private final Table table;
  private final Memory memory;
  private final Consumer<String> sortBy;
  private final Set<String> hidden = new HashSet<>();
  private final List<Integer> shown = new ArrayList<>();
  private Function<T, Palette> ink = row -> Palette.INK;
  private String linkKey = "";
  private List<Sheet.Line<T>> lines = List.of();
  private List<String> keys = List.of();
  private int[] wanted = {};
  private int[] given = {};

  Grid(Composite parent, Memory memory, Consumer<String> sortBy) {
    this.memory = memory;
    this.sortBy = sortBy;
    viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table = viewer.getTable();
    table.setFont(Style.BODY.font());
    table.setHeaderVisible(true);
    table.setSize(200, 200);
    table.setHeaderBackground(Palette.PAGE.color());
    table.setHeaderForeground(Palette.MUTED.color());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
    viewer.setContentProvider((ILazyContentProvider) this::makeRow);
    viewer.setInput(this);
    table.addListener(SWT.Resize, event -> table.getDisplay().asyncExec(this::fit));
    table.addDisposeListener(event -> remember());
  }

  Table table() {
    return table;
  }

  void hide(String... columnKeys) {
    hidden.addAll(List.of(columnKeys));
  }

  void tint(Function<T, Palette> rowInk) {
    ink = rowInk;
  }

  void link(String key) {
    linkKey = key;
  }

  void show(Sheet<T> sheet, Sheet.@Nullable Order order) {
    int selected = table.getSelectionIndex();
    Optional<List<String>> before = selection().map(Sheet.Line::words);
    List<Column<T>> columns = sheet.listing().columns();
    viewer.setItemCount(0);
    lines = sheet.lines();
    if (table.getColumnCount() == 0 || !keys.equals(columns.stream().map(Column::key).toList())) {
      makeColumns(columns);
    }
    viewer.setItemCount(lines.size());
    if (selected >= 0
        && selected < lines.size()
        && before.equals(Optional.of(lines.get(selected).words()))) {
      table.select(selected);
    }
    int sorted = order == null ? -1 : shown.indexOf(keys.indexOf(order.key()));
    table.setSortColumn(sorted < 0 ? null : table.getColumn(sorted));
    table.setSortDirection(order != null && order.descending() ? SWT.UP : SWT.DOWN);
    measure(columns);
    fit();
  }

  Optional<Sheet.Line<T>> selection() {
    int index = table.getSelectionIndex();
    return index < 0 || index >= lines.size() ? Optional.empty() : Optional.of(lines.get(index));
  }

  /** The row whose link is at this point. */
  Optional<T> linkAt(Point point) {
    TableItem item = table.getItem(point);
    int column = shown.indexOf(keys.indexOf(linkKey));
    boolean isHit = item != null && column >= 0 && item.getBounds(column).contains(point);
    return isHit ? Optional.of(lines.get(table.indexOf(item)).row()) : Optional.empty();
  }

  /** The words of a line that do not fit their columns. */
  String cutOff(Sheet.Line<T> line) {
    GC gc = new GC(table);
    String cut =
        IntStream.range(0, shown.size())
            .filter(
                at ->
                    gc.stringExtent(line.words().get(shown.get(at))).x + 16 + indent(at)
                        > table.getColumn(at).getWidth())
            .mapToObj(at -> line.words().get(shown.get(at)))
            .collect(Collectors.joining("\n"));
    gc.dispose();
    return cut;
  }

  private int indent(int column) {
    return table.getColumn(column).getText().startsWith("\u2003") ? 14 : 0;
  }

  private void makeRow(int index) {
    if (index < lines.size()) {
      viewer.replace(Integer.valueOf(index), index);
    }
  }

  private void makeColumns(List<Column<T>> columns) {
    remember();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    keys = columns.stream().map(Column::key).toList();
    shown.clear();
    given = new int[0];
    boolean followsFigure = false;
    for (int at = 0; at < columns.size(); at++) {
      Column<T> column = columns.get(at);
      if (!hidden.contains(column.key())) {
        shown.add(at);
        TableViewerColumn made =
            new TableViewerColumn(viewer, column.kind() == Cell.Kind.NUMBER ? SWT.RIGHT : SWT.LEFT);
        // Words that follow a figure would otherwise run into it.
        String indent = followsFigure && column.kind() != Cell.Kind.NUMBER ? "\u2003" : "";
        followsFigure = column.kind() == Cell.Kind.NUMBER;
        made.getColumn().setText(indent + Ui.literal(column));
        made.getColumn().addListener(SWT.Selection, event -> sortBy.accept(column.key()));
        made.setLabelProvider(new Cells(at, indent));
      }
    }
    // An empty last column takes the spare room, so that figures stay near their names.
    new TableViewerColumn(viewer, SWT.LEFT)
        .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
  }

  private void measure(List<Column<T>> columns) {
    GC gc = new GC(table);
    wanted = new int[shown.size() + 1];
    for (int at = 0; at < shown.size(); at++) {
      int index = shown.get(at);
      gc.setFont(Style.STRONG.font());
      int header = gc.stringExtent(Ui.say(columns.get(index))).x;
      gc.setFont(Style.BODY.font());
      int widest =
          lines.stream()
              .map(line -> line.words().get(index))
              .distinct()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .limit(ROWS_TO_MEASURE)
              .mapToInt(words -> gc.stringExtent(words).x)
              .max()
              .orElse(0);
      wanted[at] = Math.max(header, widest) + PADDING + indent(at);
    }
    wanted[shown.size()] = SPARE;
    gc.dispose();
  }

  private void fit() {
    if (table.isDisposed() || wanted.length == 0) {
      return;
    }
    remember();
    List<Integer> chosen = memory.numbers(memoryKey(), shown.size());
    given = Widths.share(wanted, table.getClientArea().width - 2);
    for (int at = 0; at < given.length; at++) {
      if (at < chosen.size() && chosen.get(at) > 0) {
        given[at] = chosen.get(at);
      }
      table.getColumn(at).setWidth(given[at]);
    }
  }

  /** Keeps the widths that the clerk dragged; 0 stands for one that is still worked out. */
  private void remember() {
    if (given.length == 0) {
      return;
    }
    List<Integer> before = memory.numbers(memoryKey(), shown.size());
    int[] widths = new int[shown.size()];
    for (int at = 0; at < widths.length; at++) {
      int width = table.getColumn(at).getWidth();
      boolean isDragged = width > 0 && width != given[at] && table.isVisible();
      widths[at] = isDragged ? width : before.isEmpty() ? 0 : before.get(at);
    }
    if (IntStream.of(widths).anyMatch(width -> width > 0)) {
      memory.putNumbers(memoryKey(), widths);
    }
  }

  private String memoryKey() {
    return "columns." + Integer.toHexString(List.of(keys, shown).hashCode());
  }

  /** The viewer's elements are indexes into the page. */
  private final class Cells extends ColumnLabelProvider {
    private final int column;

    private final String indent;

    Cells(int column, String indent) {
      this.indent = indent;
      this.column = column;
    }

    @Override
    public String getText(@Nullable Object index) {
      return indent + line(index).words().get(column);
    }

    @Override
    public @Nullable Color getForeground(@Nullable Object index) {
      Palette colour =
          keys.get(column).equals(linkKey) ? Palette.ACCENT : ink.apply(line(index).row());
      return colour == Palette.INK ? null : colour.color();
    }

    private Sheet.Line<T> line(@Nullable Object index) {
      return lines.get((Integer) Objects.requireNonNull(index));
    }
  }
}
