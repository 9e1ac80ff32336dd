package jp.kenshin.office.intake;

import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/**
 * What is wrong with a row.
 *
 * @param field the column's name, or empty if no one column is at fault
 * @param value the value at fault as the office understood it, or empty
 */
public record Problem(long row, String field, String value, Text cure) {
  public static Problem of(long row, Values values, Refusal refusal) {
    String field = refusal instanceof FieldRefusal known ? known.field() : "";
    return new Problem(row, field, values.byName().getOrDefault(field, ""), refusal.reason());
  }
}
