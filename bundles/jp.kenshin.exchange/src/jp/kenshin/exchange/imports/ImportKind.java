package jp.kenshin.exchange.imports;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * Something that can be imported.
 *
 * @param name the word after {@code import}
 * @param columns empty for files that are not tables
 * @param options what a user may have to say because the file does not
 */
public record ImportKind(String name, Text label, List<Field> columns, List<Field> options)
    implements Labelled {
  public boolean isTable() {
    return !columns.isEmpty();
  }
}
