package jp.kenshin.exchange.cell;

import java.util.HexFormat;
import java.util.regex.Pattern;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.text.Text;

/**
 * Reads one cell, argument or form input as a Japanese office writes it. What could mean two things
 * is refused, never guessed.
 */
public final class Cells {
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|REF!|VALUE!|NAME\\?|DIV/0!|NUM!|NULL!|SPILL!|#{2,})");
  private static final Pattern LINE_BREAKS = Pattern.compile("[\\t\\r\\n]+");

  private Cells() {}

  /**
   * The canonical form of the field's type, or "" for an empty cell. Whether the field is required
   * and within its limits is left to {@link Field#check}.
   *
   * @throws FieldRefusal with the cure, if the text is no value of that type
   */
  public static String canonical(Field field, String typed) {
    String text = unguarded(Words.trim(typed));
    if (text.isEmpty()) {
      return "";
    }
    if (text.charAt(0) == '#' && SPREADSHEET_ERROR.matcher(text).matches()) {
      throw field.refuse(
          Text.of(
              "表計算ソフトのエラー表示です。数式または列幅を直して保存し直してください",
              "this is a spreadsheet's error mark; mend the formula or widen the column, and save again"));
    }
    return switch (field.type()) {
      case TEXT -> freeText(field, text);
      case CODE -> Identifiers.code(field, freeText(field, text));
      case DIGITS -> Identifiers.digits(field, text);
      case SUPPLY_POINT -> Identifiers.supplyPoint(field, text);
      case PLAN -> Identifiers.plan(freeText(field, text));
      case INTEGER -> Numbers.integer(field, text);
      case DECIMAL -> Numbers.decimal(field, text).toPlainString();
      case DATE -> Dates.date(field, text).toString();
      case MONTH -> Dates.month(field, text).toString();
      case TIME -> Times.format(Times.minutes(field, text));
      case YES_NO -> Choices.yesOrNo(field, text);
      case CHOICE -> Choices.code(field, text);
    };
  }

  /** Whether the text is a value of the field's type. An empty cell is none. */
  public static boolean isValue(Field field, String typed) {
    try {
      return !canonical(field, typed).isEmpty();
    } catch (FieldRefusal notOne) {
      return false;
    }
  }

  /** Takes off what keeps a cell as text in a spreadsheet: {@code ="0012"} or {@code '=name}. */
  private static String unguarded(String text) {
    int last = text.length() - 1;
    if (last >= 2 && text.startsWith("=\"") && text.indexOf('"', 2) == last) {
      return text.substring(2, last);
    }
    if (last >= 1 && text.charAt(0) == '\'' && Words.startsFormula(text.charAt(1))) {
      return text.substring(1);
    }
    return text;
  }

  private static String freeText(Field field, String text) {
    boolean hasBreaks = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\t' || c == '\r' || c == '\n') {
        hasBreaks = true;
      } else if (Character.isISOControl(c) || c == '\uFFFD') {
        throw field.refuse(
            Text.of(
                "文字化けまたは制御文字（U+{0}）があります。入力し直してください",
                "it holds a garbled or control character (U+{0}); type it again",
                HexFormat.of().withUpperCase().toHexDigits(c)));
      }
    }
    return Words.composeKana(hasBreaks ? LINE_BREAKS.matcher(text).replaceAll(" ") : text)
        .replace('\u00A0', ' ');
  }
}
