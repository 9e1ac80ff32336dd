package jp.kenshin.exchange.internal.rows;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;

/** The rows of a text file or of one sheet, in order. */
public interface RowSource {
  /** The next row, valid until the call after, or null at the end. */
  @Nullable
  Row next() throws IOException;

  /** The number of the row being read, as a spreadsheet counts. */
  long number();

  /** Whether cells are placed by counting separators, so that a stray one shifts them. */
  boolean isDelimited();

  /** Whether it may come from a country that writes 1.234 for a thousand and more. */
  default boolean mayBeContinental() {
    return true;
  }
}
