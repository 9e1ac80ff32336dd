package jp.kenshin.exchange.cell;

import java.util.regex.Pattern;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Identifiers, which look like numbers and which spreadsheets therefore damage. */
final class Identifiers {
  private static final Pattern ROUNDED =
      Pattern.compile("\\d(\\.\\d+)?[eE]\\+\\d+|\\d\\.\\d+[eE]\\d+");
  private static final Pattern JOINERS = Pattern.compile("^['〒]|[-\\s]");
  private static final Pattern ZERO_DECIMALS = Pattern.compile("\\.0$");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Text SAVE_AS_TEXT =
      Text.of(
          "列の書式を「文字列」にしてから元の番号を入力し直し、保存してください",
          "format the column as Text, enter the number again from its source, and save");

  private Identifiers() {}

  static String code(Field field, String text) {
    StringBuilder code = new StringBuilder(text.length());
    for (char c : text.toCharArray()) {
      if (c >= '！' && c <= '～') {
        code.append((char) (c - '！' + '!'));
      } else if (c == '\u2212' || c == '\u2010') {
        code.append('-');
      } else {
        code.append(Words.isSpace(c) ? ' ' : c);
      }
    }
    return unrounded(field, code.toString());
  }

  static String digits(Field field, String text) {
    String digits = ZERO_DECIMALS.matcher(bare(field, text)).replaceFirst("");
    if (!Words.isDigits(digits) || digits.length() > field.width()) {
      throw field.refuse(
          Text.of("{0} 桁以内の数字にしてください", "it must be up to {0} digits", field.width()));
    }
    return "0".repeat(field.width() - digits.length()) + digits;
  }

  static String supplyPoint(Field field, String text) {
    String digits = bare(field, text);
    if (Words.isDigits(digits) && digits.length() == SupplyPoint.DIGITS - 1) {
      throw field.refuse(
          Text.of(
              "21 桁しかありません（22 桁必要です）。表計算ソフトが数値として扱うと、先頭の 0 と 16 桁目以降が失われます。{0}",
              "it has 21 digits, not 22. A spreadsheet that takes it for a number drops the leading"
                  + " zero and all after the 15th digit; {0}",
              SAVE_AS_TEXT));
    }
    try {
      return new SupplyPoint(digits).number();
    } catch (Refusal refusal) {
      throw field.refuse(refusal.reason());
    }
  }

  static String plan(String text) {
    String spaced = SPACES.matcher(Words.oneWidth(text)).replaceAll(" ");
    return spaced.replace(" /", "/").replace("/ ", "/");
  }

  private static String bare(Field field, String text) {
    if (Words.isDigits(text)) {
      return text;
    }
    return JOINERS.matcher(unrounded(field, Words.narrow(text))).replaceAll("");
  }

  private static String unrounded(Field field, String text) {
    if (ROUNDED.matcher(text).matches()) {
      throw field.refuse(
          Text.of(
              "表計算ソフトが数値として {0} に丸めており、元の番号には戻せません。{1}",
              "a spreadsheet has rounded it to {0}, and the lost digits cannot be recovered; {1}",
              text,
              SAVE_AS_TEXT));
    }
    return text;
  }
}
