package jp.kenshin.kernel.rate;

import java.util.List;
import java.util.function.Consumer;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * A table that the operator supplies to a tariff set, such as its price menus.
 *
 * @param name the word after {@code import}
 * @param key the fields that identify a row; a row with a known key corrects it
 * @param check refuses a row whose values contradict each other
 */
public record TableType(
    String name, Text label, List<Field> fields, List<Field> key, Consumer<Values> check)
    implements Labelled {}
