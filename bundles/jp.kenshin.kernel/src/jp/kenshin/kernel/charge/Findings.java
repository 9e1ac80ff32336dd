package jp.kenshin.kernel.charge;

import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Finding;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;

/** The things that a plan commonly has against a contract's fields. */
public final class Findings {
  private Findings() {}

  public static Finding error(Field field, Text message) {
    return new Finding(Finding.Severity.ERROR, field.name(), message);
  }

  public static Finding warning(Field field, Text message) {
    return new Finding(Finding.Severity.WARNING, field.name(), message);
  }

  public static Finding ineligible(Field field, Text message) {
    return new Finding(Finding.Severity.INELIGIBLE, field.name(), message);
  }

  /** A field that is not given, though another that needs it is. */
  public static Finding neededWith(Field missing, Field given) {
    return error(
        missing,
        Text.of(
            "{1} を指定するときは {0} も入力してください",
            "{0} is needed together with {1}; supply it", missing.name(), given.name()));
  }

  /** Fields that make sense only together: each that is missing, if any is given. */
  public static List<Finding> allOrNone(Values values, List<Field> fields) {
    return fields.stream()
        .filter(values::has)
        .limit(1)
        .flatMap(
            given -> fields.stream().filter(f -> !values.has(f)).map(f -> neededWith(f, given)))
        .toList();
  }
}
