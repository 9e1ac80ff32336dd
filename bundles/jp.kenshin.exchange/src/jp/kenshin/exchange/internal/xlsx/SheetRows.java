package jp.kenshin.exchange.internal.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.exchange.internal.rows.RowSource;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import org.eclipse.jdt.annotation.Nullable;

/** The rows of one worksheet, with each cell as the text that a person would type for it. */
public final class SheetRows implements RowSource, Closeable {
  /** As many as Excel allows. */
  public static final int MOST_ROWS = 1 << 20;

  private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d{1,7}):([A-Z]+)(\\d{1,7})");

  /** Cells from one corner to the other. Rows count from 1, and columns from 0. */
  public record Range(int top, int left, int bottom, int right) {}

  private final XmlCursor xml;
  private final SharedStrings strings;
  private final CellStyles styles;
  private final boolean countsFrom1904;
  private final Row row = new Row();
  private long number;
  private boolean isPastRows;

  SheetRows(XmlCursor xml, SharedStrings strings, CellStyles styles, boolean countsFrom1904) {
    this.xml = xml;
    this.strings = strings;
    this.styles = styles;
    this.countsFrom1904 = countsFrom1904;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (!isPastRows && xml.nextWithin(0)) {
      if (xml.name().equals("mergeCells")) {
        isPastRows = true;
      } else if (xml.name().equals("extLst")) {
        xml.skip();
      } else if (xml.name().equals("row")) {
        number = xml.attribute("r").isEmpty() ? number + 1 : Workbook.index(xml.attribute("r"));
        row.begin(number);
        readCells();
        return row;
      }
    }
    return null;
  }

  /** Reads on from the last row to the sheet's end. */
  public void forEachMerged(Consumer<Range> visitor) throws IOException {
    while (xml.nextWithin(0)) {
      Matcher corners = RANGE.matcher(xml.attribute("ref"));
      if (xml.name().equals("row")) {
        throw Workbook.damaged();
      }
      if (xml.name().equals("extLst")) {
        xml.skip();
      } else if (xml.name().equals("mergeCell") && corners.matches()) {
        int left = columnOf(corners.group(1));
        visitor.accept(
            new Range(
                Workbook.index(corners.group(2)),
                left,
                Workbook.index(corners.group(4)),
                Math.max(left, columnOf(corners.group(3)))));
      }
    }
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public boolean isDelimited() {
    return false;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }

  private void readCells() throws IOException {
    int column = -1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (!xml.name().equals("c")) {
        continue;
      }
      String reference = xml.attribute("r");
      column = reference.isEmpty() ? column + 1 : columnOf(reference);
      if (column < row.size()) {
        throw Workbook.damaged();
      }
      boolean isNumber = xml.attribute("t").isEmpty() || xml.attribute("t").equals("n");
      String text = cell();
      if (!text.isEmpty()) {
        while (row.size() < column) {
          row.add("");
        }
        if (isNumber) {
          row.addNumber(text);
        } else {
          row.add(text);
        }
      }
    }
  }

  private String cell() throws IOException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    boolean isFormula = false;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = SharedStrings.item(xml);
        case "f" -> isFormula = true;
        default -> xml.skip();
      }
    }
    if (value.isEmpty()) {
      // A formula that was never calculated has no value, which is not the same as an empty one.
      return isFormula && !type.equals("str") ? "#VALUE!" : "";
    }
    return switch (type) {
      case "s" -> strings.get(Workbook.index(value));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "", "n" ->
          styles.text(style.isEmpty() ? 0 : Workbook.index(style), value, countsFrom1904);
      default -> value;
    };
  }

  private static int columnOf(String reference) {
    int column = 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      column = column * 26 + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
      if (column > Limits.COLUMNS) {
        throw Limits.tooManyColumns();
      }
    }
    return column - 1;
  }
}
