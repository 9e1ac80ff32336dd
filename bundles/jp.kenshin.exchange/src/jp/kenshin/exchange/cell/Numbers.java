package jp.kenshin.exchange.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Figures with separators, yen signs, units and the ledger's ways of writing a minus. */
public final class Numbers {
  private static final int MAX_DIGITS = 18;
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<before>[-+▲△])? ?(?<yen>[¥\\\\]|JPY)? ?(?<after>[-▲△])? ?"
              + "(?<digits>\\.?\\d[\\d,. ]*+)(?:[eE](?<exponent>[-+]?\\d{1,2}))?(?<unit>.*?)(?<last>-)?");
  private static final Pattern WELL_GROUPED =
      Pattern.compile("(\\d*|[1-9]\\d{0,2}((,\\d{3}){1,6}|( \\d{3}){1,6}))(\\.\\d*)?");

  private Numbers() {}

  /** The exact value, without trailing zeros. */
  public static BigDecimal decimal(Field field, String typed) {
    String text = Words.narrow(typed);
    boolean bracketed = text.length() > 2 && text.startsWith("(") && text.endsWith(")");
    Matcher figure = FIGURE.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
    if (!figure.matches()) {
      throw notANumber(field);
    }
    String unit = figure.group("unit").strip();
    if (!unit.isEmpty() && !Units.fits(field, unit)
        || figure.group("yen") != null && !Units.fits(field, "円")) {
      throw field.refuse(
          Text.of(
              "数値以外の文字か、この項目に合わない単位があります。数値だけを入力してください",
              "it has other characters, or a unit that is not this field's; give the number alone"));
    }
    List<String> signs =
        Stream.of("before", "after", "last").map(figure::group).filter(Objects::nonNull).toList();
    if (signs.size() + (bracketed ? 1 : 0) > 1) {
      throw notANumber(field);
    }
    if (figure.group("last") != null
        && (figure.group("yen") != null
            || !unit.isEmpty()
            || figure.group("digits").endsWith("."))) {
      // Japanese papers close a sum with a dash, as in ¥1,200-, where a ledger means a minus by it.
      throw field.refuse(
          Text.of(
              "末尾の「-」が金額の止めかマイナスか判別できません。「-」を消すか、先頭に移してください",
              "the last dash could close the sum or be a minus; remove it, or put it in front"));
    }
    BigDecimal size = unsigned(field, figure.group("digits").strip(), figure.group("exponent"));
    return bracketed || !signs.isEmpty() && !signs.contains("+") ? size.negate() : size;
  }

  /** The same, without the noise past 15 digits that a program's binary fractions leave. */
  public static BigDecimal measured(Field field, String typed) {
    return decimal(field, typed).round(new MathContext(15)).stripTrailingZeros();
  }

  static String integer(Field field, String text) {
    BigDecimal number = decimal(field, text);
    if (number.scale() > 0) {
      throw field.refuse(Text.of("整数にしてください", "it must be a whole number"));
    }
    return number.toPlainString();
  }

  private static BigDecimal unsigned(Field field, String digits, @Nullable String exponent) {
    if (!WELL_GROUPED.matcher(digits).matches()) {
      throw field.refuse(
          Text.of(
              "小数点は「.」、桁区切りは 3 桁ごとの「,」にしてください（例: 1,234.5）",
              "use a point for decimals, and commas only between thousands, as in 1,234.5"));
    }
    BigDecimal written =
        new BigDecimal(digits.replace(",", "").replace(" ", ""))
            .scaleByPowerOfTen(exponent == null ? 0 : Integer.parseInt(exponent));
    if (written.scale() < 0) {
      throw field.refuse(
          Text.of(
              "指数表記で下の桁が失われています。セルの書式を「数値」にして保存し直してください",
              "scientific notation has dropped its last digits; format the cell as Number and save again"));
    }
    BigDecimal number = written.stripTrailingZeros();
    if (number.precision() - number.scale() > MAX_DIGITS || number.scale() > MAX_DIGITS) {
      throw field.refuse(
          Text.of(
              "桁数が多すぎます（整数部・小数部とも {0} 桁まで）",
              "it has too many digits; up to {0} are taken on each side of the point", MAX_DIGITS));
    }
    return number;
  }

  private static FieldRefusal notANumber(Field field) {
    return field.refuse(
        Text.of(
            "数値にしてください（例: 1,234.5）。値がなければ空欄にします",
            "it must be a number, such as 1,234.5; leave it empty if there is none"));
  }
}
