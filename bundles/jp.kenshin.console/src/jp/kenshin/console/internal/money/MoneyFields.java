package jp.kenshin.console.internal.money;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import org.eclipse.jdt.annotation.Nullable;

/** The arguments that several commands share. */
final class MoneyFields {
  static final Field YEN =
      Field.of("amount", "金額（円）", "The amount in yen", FieldType.INTEGER)
          .between("1", "1000000000000")
          .required();
  static final Field REFERENCE =
      Field.of(
          "reference",
          "伝票などの番号。同じ番号では二度記帳しない",
          "A slip's or other number; the same one is never posted twice",
          FieldType.CODE);

  private MoneyFields() {}

  static Yen yen(Call call) {
    return Yen.of(call.values().integer(YEN));
  }

  static @Nullable Yen yenOrNull(Call call) {
    return call.values().has(YEN) ? yen(call) : null;
  }

  static Field choice(String name, String ja, String en, List<? extends Coded> constants) {
    return Field.choice(name, ja, en, constants.stream().map(each -> Choice.of(each)).toList());
  }
}
