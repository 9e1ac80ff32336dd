package jp.kenshin.exchange.internal.table;

import java.io.IOException;
import jp.kenshin.exchange.internal.rows.Row;

/** Looks at a table's data rows for a sign that they do not mean what they seem to. */
interface RowCheck {
  /** It may refuse the row by throwing. */
  void check(Row row);

  /** Called after the last row, for what only the whole table shows. */
  void finish() throws IOException;
}
