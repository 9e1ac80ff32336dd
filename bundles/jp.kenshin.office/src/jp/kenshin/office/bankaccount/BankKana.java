package jp.kenshin.office.bankaccount;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jp.kenshin.kernel.text.Refusal;

/**
 * Names in the characters that Zengin files allow: half-width capitals, digits, large kana and a
 * few signs.
 */
public final class BankKana {
  private static final String FULL =
      "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン" + "ァィゥェォャュョッヮヵヶヰヱ\u3099\u309A";
  private static final String HALF =
      "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝ" + "ｱｲｳｴｵﾔﾕﾖﾂﾜｶｹｲｴﾞﾟ";
  private static final String SIGNS = " ().,-/";
  private static final String DASHES = "ー‐‑‒–—―−~〜";

  /** Company forms and the banks' abbreviations of them, longer spellings first. */
  private static final List<Map.Entry<String, String>> FORMS =
      List.of(
          Map.entry("特定非営利活動法人", "トクヒ"),
          Map.entry("社会福祉法人", "フク"),
          Map.entry("一般社団法人", "シヤ"),
          Map.entry("一般財団法人", "ザイ"),
          Map.entry("医療法人", "イ"),
          Map.entry("学校法人", "ガク"),
          Map.entry("株式会社", "カ"),
          Map.entry("有限会社", "ユ"),
          Map.entry("合同会社", "ド"),
          Map.entry("合資会社", "シ"),
          Map.entry("合名会社", "メ"),
          Map.entry("(株)", "カ"),
          Map.entry("(有)", "ユ"));

  private static final Pattern FORM_IN_KANA =
      Pattern.compile("^[ｦ-ﾟ]{1,3}\\)|\\([ｦ-ﾟ]{1,3}(\\)|$)|(ｶﾌﾞｼｷ|ﾕｳｹﾞﾝ|ｺﾞｳﾄﾞｳ)ｶﾞ?ｲｼﾔ");

  private BankKana() {}

  /** The name as a bank writes it; a refusal if it holds kanji or a sign that banks do not take. */
  public static String of(String name) {
    String converted = convert(name);
    String foreign =
        converted
            .codePoints()
            .filter(c -> !isAllowed(c))
            .distinct()
            .mapToObj(
                c -> Character.isISOControl(c) ? "U+%04X".formatted(c) : Character.toString(c))
            .collect(Collectors.joining());
    if (!foreign.isEmpty()) {
      throw Refusal.of(
          "口座名義「{0}」の「{1}」は銀行のファイルに使えません。通帳のとおりカナで入力してください",
          "The account name \"{0}\" holds \"{1}\", which bank files do not allow;"
              + " enter it in kana, as in the bankbook",
          name,
          foreign);
    }
    return converted;
  }

  /** What two spellings of one name share: no company form, spaces or signs. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    FORM_IN_KANA
        .matcher(convert(name))
        .replaceAll("")
        .codePoints()
        .filter(c -> SIGNS.indexOf(c) < 0)
        .forEach(c -> key.appendCodePoint(c == 'ｦ' ? 'ｵ' : c));
    return key.toString();
  }

  public static boolean isAllowed(int c) {
    return c >= '0' && c <= '9'
        || c >= 'A' && c <= 'Z'
        || c >= 'ｱ' && c <= 'ﾟ'
        || c == 'ｦ'
        || SIGNS.indexOf(c) >= 0;
  }

  private static String convert(String name) {
    // A free-standing voicing mark would otherwise be normalised to a space and a mark.
    String marked = name.replace('゛', '\u3099').replace('゜', '\u309A');
    String plain = abbreviate(Normalizer.normalize(marked, Normalizer.Form.NFKC).strip());
    StringBuilder out = new StringBuilder();
    plain.codePoints().forEach(c -> append(out, c));
    return out.toString().replaceAll(" +", " ").strip();
  }

  private static void append(StringBuilder out, int c) {
    if (c >= 'ぁ' && c <= 'ゖ') {
      append(out, c - 'ぁ' + 'ァ');
    } else if (FULL.indexOf(c) >= 0) {
      out.append(HALF.charAt(FULL.indexOf(c)));
    } else if (c >= 'ァ' && c <= 'ヺ') {
      Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD)
          .chars()
          .forEach(part -> append(out, part));
    } else if (DASHES.indexOf(c) >= 0) {
      out.append('-');
    } else if (c == '・' || c == '。') {
      out.append('.');
    } else {
      out.appendCodePoint(c >= 'a' && c <= 'z' ? Character.toUpperCase(c) : c);
    }
  }

  /** A form is written ｶ) before a name, (ｶ after it and (ｶ) inside it. */
  private static String abbreviate(String name) {
    for (Map.Entry<String, String> form : FORMS) {
      int at = name.indexOf(form.getKey());
      if (at >= 0) {
        String before = name.substring(0, at).strip();
        String after = name.substring(at + form.getKey().length()).strip();
        return (before.isEmpty() ? "" : before + "(")
            + form.getValue()
            + (after.isEmpty() ? "" : ")" + after);
      }
    }
    return name;
  }
}
