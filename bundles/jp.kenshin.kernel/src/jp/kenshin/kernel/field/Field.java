package jp.kenshin.kernel.field;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A column of a file and an input of a form.
 *
 * @param name the English header, in lower case with underscores
 * @param aliases other headers that mean this field, beside its name and label
 * @param width the number of digits of a {@link FieldType#DIGITS} field, else 0
 */
public record Field(
    String name,
    Text label,
    FieldType type,
    boolean isRequired,
    List<String> aliases,
    List<Choice> choices,
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    int width)
    implements Labelled {

  /** An optional field without limits. */
  public static Field of(String name, String ja, String en, FieldType type) {
    return new Field(name, Text.of(ja, en), type, false, List.of(), List.of(), null, null, 0);
  }

  public static Field choice(String name, String ja, String en, List<Choice> choices) {
    return new Field(
        name, Text.of(ja, en), FieldType.CHOICE, false, List.of(), choices, null, null, 0);
  }

  public static Field digits(String name, String ja, String en, int width) {
    return new Field(
        name, Text.of(ja, en), FieldType.DIGITS, false, List.of(), List.of(), null, null, width);
  }

  public Field required() {
    return new Field(name, label, type, true, aliases, choices, min, max, width);
  }

  public Field optional() {
    return new Field(name, label, type, false, aliases, choices, min, max, width);
  }

  public Field alsoCalled(String... headers) {
    return new Field(name, label, type, isRequired, List.of(headers), choices, min, max, width);
  }

  /** Limits a number, both ends included. */
  public Field between(String low, String high) {
    return new Field(
        name,
        label,
        type,
        isRequired,
        aliases,
        choices,
        new BigDecimal(low),
        new BigDecimal(high),
        width);
  }

  /** Refuses values that lack this field when it is required, or hold what it does not allow. */
  public void check(Values values) {
    if (!isRequired && !values.has(name)) {
      return;
    }
    String value = values.text(this);
    if (type == FieldType.CHOICE && choices.stream().noneMatch(c -> c.code().equals(value))) {
      String codes = choices.stream().map(Choice::code).collect(Collectors.joining(", "));
      throw refuse(Text.of("次のいずれかにしてください: {0}", "it must be one of: {0}", codes));
    }
    BigDecimal low = min;
    BigDecimal high = max;
    if (low != null && high != null) {
      BigDecimal number = values.decimal(this);
      if (number.compareTo(low) < 0 || number.compareTo(high) > 0) {
        throw refuse(Text.of("{0} 以上 {1} 以下にしてください", "it must be from {0} to {1}", low, high));
      }
    }
  }

  public FieldRefusal refuse(Text cure) {
    return new FieldRefusal(name, cure);
  }
}
