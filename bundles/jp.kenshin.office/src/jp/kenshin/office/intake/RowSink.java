package jp.kenshin.office.intake;

import jp.kenshin.kernel.field.Values;

/**
 * Takes one file's rows. It refuses a row by throwing, or later through {@link Batch#reject}, and
 * is then given the rows that follow, so that the user learns of every fault at once.
 */
public interface RowSink {
  void accept(long row, Values values);

  /** Called after the last row. */
  default void finish() {}
}
