package jp.kenshin.office.documents;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** Rows under column headings, which are repeated on each page. */
public record Table(Text title, List<Column> columns, List<Row> rows) implements Section {

  /** How a column's cells are set. */
  public enum Style {
    TEXT,
    /** Smaller and paler: arithmetic, clauses. */
    DETAIL,
    /** Aligned on the right. */
    NUMBER
  }

  /**
   * A heading and the column under it.
   *
   * @param share the column's width, in proportion to the others'
   */
  public record Column(Text heading, Style style, int share) {
    public static Column text(String ja, String en, int share) {
      return new Column(Text.of(ja, en), Style.TEXT, share);
    }

    public static Column detail(String ja, String en, int share) {
      return new Column(Text.of(ja, en), Style.DETAIL, share);
    }

    public static Column number(String ja, String en, int share) {
      return new Column(Text.of(ja, en), Style.NUMBER, share);
    }
  }

  /** One cell for each column. A cell may hold line breaks. */
  public record Row(List<Text> cells, boolean isTotal) {
    public Row {
      cells = List.copyOf(cells);
    }

    public static Row of(Labelled... cells) {
      return new Row(Stream.of(cells).map(Labelled::label).toList(), false);
    }

    public static Row total(Labelled... cells) {
      return new Row(of(cells).cells(), true);
    }
  }

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    for (Row row : rows) {
      if (row.cells().size() != columns.size()) {
        throw new IllegalArgumentException("A row of " + title + " does not match its columns");
      }
    }
  }
}
