package jp.kenshin.desktop.internal.form;

import java.math.BigDecimal;
import java.nio.file.Path;
import jp.kenshin.desktop.internal.widget.FilePrompts;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Fields that only the desktop has, for which a form makes a special input. */
public final class Prompts {
  public static final Field FILE = Field.of("file", "ファイル", "File", FieldType.TEXT).required();
  public static final Field FOLDER =
      Field.of("folder", "保存先フォルダー", "Folder to save in", FieldType.TEXT);
  public static final Field PASSWORD = password("password", Text.of("パスワード", "Password"));
  public static final Field REASON = Field.of("reason", "理由", "Reason", FieldType.TEXT).required();

  private Prompts() {}

  /** A field whose input is hidden, and taken exactly as typed. Its name ends in "password". */
  public static Field password(String name, Text label) {
    return Field.of(name, label.in(Language.JA), label.in(Language.EN), FieldType.TEXT).required();
  }

  /** The folder that was named, or null for the usual one. */
  public static @Nullable Path folder(Values given) {
    return given.has(FOLDER) ? requiredFolder(given) : null;
  }

  public static Path requiredFolder(Values given) {
    return FilePrompts.path(given.text(FOLDER));
  }

  public static Path file(Values given) {
    return FilePrompts.path(given.text(FILE));
  }

  static boolean isSecret(Field field) {
    return field.name().endsWith(PASSWORD.name());
  }

  static boolean isPath(Field field) {
    return field.name().equals(FILE.name()) || field.name().equals(FOLDER.name());
  }

  /** An example of what to type. */
  static Text hint(Field field) {
    BigDecimal low = field.min();
    BigDecimal high = field.max();
    return switch (field.type()) {
      case DATE -> Text.of("年-月-日", "YYYY-MM-DD");
      case MONTH -> Text.of("年-月", "YYYY-MM");
      case TIME -> Text.of("時:分", "HH:MM");
      case SUPPLY_POINT -> Text.of("22桁", "22 digits");
      case DIGITS -> Text.of("{0}桁", "{0} digits", field.width());
      default ->
          low == null || high == null || high.precision() > 6
              ? Text.EMPTY
              : Text.of("{0}〜{1}", "{0} to {1}", low, high);
    };
  }
}
