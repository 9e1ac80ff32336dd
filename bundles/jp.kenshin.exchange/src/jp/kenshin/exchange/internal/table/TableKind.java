package jp.kenshin.exchange.internal.table;

import java.util.List;
import java.util.Optional;
import jp.kenshin.exchange.internal.rows.Row;
import jp.kenshin.kernel.field.Field;

/** What one kind of table knows about its columns, and where its rows go. */
public interface TableKind {
  /** The columns that a template offers. */
  List<Field> fields();

  /** The field that a header cell names. */
  Optional<Field> fieldNamed(String header);

  /** What the user may have to say because the file does not. */
  default List<Field> options() {
    return List.of();
  }

  /** The columns without which rows under this header cannot be read. */
  default List<Field> missing(Header header) {
    return fields().stream().filter(field -> field.isRequired() && !header.has(field)).toList();
  }

  /** Whether a column is known to belong to such files and is not needed. */
  default boolean ignores(String header) {
    return false;
  }

  /** The columns of a file without a header, if its first row shows them beyond doubt. */
  default Optional<Header> headerFor(Row first) {
    return Optional.empty();
  }

  /** Whether a row may leave out its last cells. Not where neighbouring columns look alike. */
  default boolean allowsShortRows() {
    return false;
  }

  RowTaker begin(Table table);
}
