package jp.kenshin.office.steps;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Text;

/** Inputs that several steps share. */
public final class StepFields {
  public static final Field WHY = Field.of("why", "理由・備考", "Why", FieldType.TEXT);
  public static final Field ON = Field.of("on", "日付", "Day", FieldType.DATE);
  public static final Field YEN = yen("yen", "金額（円）", "Amount in yen");
  public static final Field AGREED =
      Field.of("agreed", "双方が合意済み", "Both sides have agreed", FieldType.YES_NO);

  private StepFields() {}

  /** Whole yen, from 1 up. */
  public static Field yen(String name, String ja, String en) {
    return Field.of(name, ja, en, FieldType.INTEGER).between("1", "100000000000");
  }

  /** {@link #ON}, under a label that says which day is meant. */
  public static Field on(String ja, String en) {
    return Field.of(ON.name(), ja, en, FieldType.DATE);
  }

  public static Field choice(String name, String ja, String en, Stream<? extends Coded> constants) {
    return Field.choice(name, ja, en, constants.map(Choice::of).toList());
  }

  public static Yen yen(Values given, Field field) {
    return Yen.of(given.integer(field));
  }

  public static Optional<Yen> findYen(Values given, Field field) {
    return given.has(field) ? Optional.of(yen(given, field)) : Optional.empty();
  }

  /** Refuses values that the fields do not allow, and any that belong to none of them. */
  public static void check(List<Field> fields, Values given) {
    for (String name : given.byName().keySet()) {
      if (fields.stream().noneMatch(field -> field.name().equals(name))) {
        throw new FieldRefusal(
            name,
            Text.of("この契約の約款では {0} は使いません", "this contract's terms have no use for {0}", name));
      }
    }
    fields.forEach(field -> field.check(given));
  }

  /** A list of positive numbers, as in {@code 3.7, 2.2}. */
  public static List<BigDecimal> numbers(Values given, Field field) {
    String[] words =
        Normalizer.normalize(given.text(field), Normalizer.Form.NFKC).strip().split("[,、\\s]+");
    if (words.length == 0
        || !Stream.of(words).allMatch(word -> word.matches("\\d{1,9}(\\.\\d{1,6})?"))) {
      throw field.refuse(
          Text.of(
              "数値をコンマで区切って入力してください（例: 3.7,2.2）",
              "give numbers with commas between them, such as 3.7,2.2"));
    }
    return Stream.of(words).map(BigDecimal::new).toList();
  }

  /** A {@link #pastDay} on which the contract supplied. */
  public static LocalDate suppliedDay(Values given, Dossier dossier) {
    LocalDate day = pastDay(given, dossier.today());
    if (!dossier.contract().suppliesOn(day)) {
      throw ON.refuse(Text.of("{0} は契約期間の外です", "{0} is no day of the contract", day));
    }
    return day;
  }

  /** The day of something that has happened: the business date, unless an earlier one is given. */
  public static LocalDate pastDay(Values given, LocalDate today) {
    LocalDate day = given.findDate(ON).orElse(today);
    if (day.isAfter(today)) {
      throw ON.refuse(
          Text.of(
              "{0} は業務日付 {1} より後です。その日になってから記録してください",
              "{0} is after the business date {1}; record it on or after that day", day, today));
    }
    return day;
  }
}
