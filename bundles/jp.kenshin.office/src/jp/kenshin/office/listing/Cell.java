package jp.kenshin.office.listing;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import jp.kenshin.kernel.calendar.JapanCalendar;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Coded;
import jp.kenshin.kernel.text.Figures;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One value of a result.
 *
 * @param plain for programs: a code, an ISO date or a plain number; null where it is the label
 * @param label for people
 */
public record Cell(Kind kind, @Nullable String plain, Text label) implements Labelled {
  /** How a value is aligned, sorted and exported. */
  public enum Kind {
    TEXT,
    NUMBER,
    DATE
  }

  public static final Cell EMPTY = text("");

  public static Cell text(String text) {
    return new Cell(Kind.TEXT, text, Text.plain(text));
  }

  public static Cell words(Labelled words) {
    return new Cell(Kind.TEXT, null, words.label());
  }

  /** The code for programs, and the name for people. */
  public static Cell coded(@Nullable Coded constant) {
    return constant == null ? EMPTY : new Cell(Kind.TEXT, constant.code(), constant.label());
  }

  /** A field's value: a choice by its name. */
  public static Cell of(Field field, String value) {
    if (field.type() == FieldType.YES_NO) {
      return yesNo(value.equals("yes"));
    }
    return field.choices().stream()
        .filter(choice -> choice.code().equals(value))
        .findFirst()
        .map(choice -> new Cell(Kind.TEXT, value, choice.label()))
        .orElseGet(() -> text(value));
  }

  public static Cell yesNo(boolean yes) {
    return new Cell(
        Kind.TEXT, yes ? "yes" : "no", yes ? Text.of("はい", "yes") : Text.of("いいえ", "no"));
  }

  public static Cell number(long number) {
    return new Cell(Kind.NUMBER, Long.toString(number), Text.plain(Figures.grouped(number)));
  }

  public static Cell number(@Nullable BigDecimal number) {
    return number == null
        ? EMPTY
        : new Cell(Kind.NUMBER, number.toPlainString(), Text.plain(Figures.grouped(number)));
  }

  public static Cell yen(@Nullable Yen yen) {
    return yen == null ? EMPTY : number(yen.value());
  }

  public static Cell date(@Nullable LocalDate day) {
    return day == null ? EMPTY : new Cell(Kind.DATE, day.toString(), Text.plain(day.toString()));
  }

  /** A real moment, in Japan's time. */
  public static Cell moment(Instant moment) {
    return text(
        DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT)
            .format(moment.atZone(JapanCalendar.ZONE)));
  }

  /** What a CSV file holds. */
  public String plainIn(Language language) {
    String known = plain;
    return known == null ? label.in(language) : known;
  }
}
