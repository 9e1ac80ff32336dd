package jp.kenshin.exchange.internal.table;

import jp.kenshin.exchange.internal.rows.Row;

/** Takes the data rows of one table. It refuses a row by throwing or through its {@link Table}. */
public interface RowTaker {
  void take(Row row);

  void finish();
}
