package jp.kenshin.exchange.imports;

import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * One fault of a file.
 *
 * @param row as a spreadsheet counts; 0 for the file as a whole
 * @param column the column's header, or empty if no one column is at fault
 * @param value the cell at fault, or empty
 */
public record RowError(String source, long row, String column, String value, Text cure)
    implements Labelled {
  @Override
  public Text label() {
    Text inRow = row == 0 ? Text.EMPTY : Text.of(" {0} 行目", ", row {0}", row);
    Text inColumn = column.isEmpty() ? Text.EMPTY : Text.of(" 列 {0}", ", column {0}", column);
    Text quoted = value.isEmpty() ? Text.EMPTY : Text.of(" 値「{0}」", ", value \"{0}\"", value);
    return Text.of("{0}{1}{2}{3}: {4}", "{0}{1}{2}{3}: {4}", source, inRow, inColumn, quoted, cure);
  }
}
