package jp.kenshin.exchange.pdf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Table;

/** Lays out a table, a strip for each line of each row, so that even one row can span pages. */
final class TableLayout {
  private static final float PADDING = 4;
  private static final float LEADING = 10;
  private static final float MARGIN = 2;
  private static final float SQUEEZE = 1.1f;
  private static final int LABEL_WIDTH = 72;

  private record Cell(List<String> lines, Type type, float left, float right, boolean isNumber) {}

  private final Typesetter typesetter;
  private final Table table;
  private final float width;

  TableLayout(Typesetter typesetter, Table table, float width) {
    this.typesetter = typesetter;
    this.table = table;
    this.width = width;
  }

  /** Facts are a table of labels and values. */
  static TableLayout ofFacts(Typesetter typesetter, List<Figure> figures, float width) {
    int labels = Math.max(LABEL_WIDTH, (int) width / 4);
    List<Table.Column> columns =
        List.of(
            new Table.Column(Text.EMPTY, Table.Style.DETAIL, labels),
            new Table.Column(Text.EMPTY, Table.Style.TEXT, (int) width - labels));
    List<Table.Row> rows = figures.stream().map(f -> Table.Row.of(f.label(), f.value())).toList();
    return new TableLayout(typesetter, new Table(Text.EMPTY, columns, rows), width);
  }

  /** The headings and the rows; nothing for a table without rows. */
  List<Strip> strips() {
    if (table.rows().isEmpty()) {
      return List.of();
    }
    List<Text> headings = table.columns().stream().map(Table.Column::heading).toList();
    Type type = Type.DETAIL.in(Ink.PAPER);
    List<Strip> heading =
        row(cells(headings, style -> type), Ink.ACCENT).stream().map(Strip::kept).toList();
    List<Strip> strips = new ArrayList<>(heading);
    rows().forEach(strip -> strips.add(strip.under(heading)));
    return strips;
  }

  List<Strip> rows() {
    List<Strip> strips = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      if (row.isTotal() && !strips.isEmpty()) {
        strips.add(strips.remove(strips.size() - 1).kept());
      }
      Type type = row.isTotal() ? Type.STRONG : Type.BODY.sized(8);
      List<Cell> cells = cells(row.cells(), s -> s == Table.Style.DETAIL ? Type.DETAIL : type);
      strips.addAll(row(cells, row.isTotal() ? Ink.TINT : Ink.PAPER));
    }
    return strips;
  }

  private List<Cell> cells(List<Text> texts, Function<Table.Style, Type> types) {
    float unit = width / table.columns().stream().mapToInt(Table.Column::share).sum();
    List<Cell> cells = new ArrayList<>();
    float left = 0;
    for (int at = 0; at < texts.size(); at++) {
      Table.Column column = table.columns().get(at);
      float right = left + column.share() * unit;
      float room = right - left - 2 * PADDING;
      Type type = types.apply(column.style());
      boolean isNumber = column.style() == Table.Style.NUMBER;
      // A broken number would be misread, and a line of one or two characters looks lost.
      List<String> lines = typesetter.wrap(texts.get(at), type, room * SQUEEZE);
      if (isNumber || lines.size() == 1) {
        lines = List.of(typesetter.line(texts.get(at)).strip());
        type = typesetter.fitted(lines.get(0), type, room);
      } else {
        lines = typesetter.wrap(texts.get(at), type, room);
      }
      cells.add(new Cell(lines, type, left + PADDING, right - PADDING, isNumber));
      left = right;
    }
    return cells;
  }

  private List<Strip> row(List<Cell> cells, Ink ground) {
    int count = Math.max(1, cells.stream().mapToInt(cell -> cell.lines().size()).max().orElse(1));
    List<Strip> strips = new ArrayList<>();
    for (int line = 0; line < count; line++) {
      strips.add(line(cells, line, line == count - 1, ground));
    }
    return strips;
  }

  private Strip line(List<Cell> cells, int line, boolean isLast, Ink ground) {
    float above = line == 0 ? MARGIN : 0;
    float height = above + LEADING + (isLast ? MARGIN : 0);
    Strip strip =
        Strip.of(
            height,
            (canvas, left, top) -> {
              if (ground != Ink.PAPER) {
                canvas.box(ground, left, top, width, height);
              }
              float baseline = top + above + 7.8f;
              for (Cell cell : cells) {
                String words = line < cell.lines().size() ? cell.lines().get(line) : "";
                if (cell.isNumber()) {
                  canvas.textBefore(words, cell.type(), left + cell.right(), baseline);
                } else {
                  canvas.text(words, cell.type(), left + cell.left(), baseline);
                }
              }
              if (isLast && ground != Ink.ACCENT) {
                canvas.rule(Ink.RULE, left, top + height, width);
              }
            });
    return isLast ? strip : strip.kept();
  }
}
