package jp.kenshin.exchange.cell;

import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;

/** The power industry's numbers for a day's half-hours (時刻コード), from 1 to 48. */
public final class TimeCodes {
  public static final Field FIELD =
      Field.of("time_code", "時刻コード", "Time code", FieldType.INTEGER).alsoCalled("コマ", "コマ番号");

  private TimeCodes() {}

  /** The slot that a code names: 0 for the half-hour from midnight. */
  public static int slot(String typed) {
    String code =
        typed.length() <= 2 && Words.isDigits(typed) ? typed : Cells.canonical(FIELD, typed);
    long number = code.isEmpty() ? 0 : Long.parseLong(code);
    if (number < 1 || number > HalfHours.PER_DAY) {
      throw FIELD.refuse(Text.of("1 から 48 までにしてください", "it must be from 1 to 48"));
    }
    return (int) number - 1;
  }
}
