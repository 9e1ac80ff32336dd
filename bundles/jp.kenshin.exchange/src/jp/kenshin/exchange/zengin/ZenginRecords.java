package jp.kenshin.exchange.zengin;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Cuts a stream into records. They may be separated by CR, LF, both or nothing, and where they are
 * separated their trailing spaces may be too few or too many.
 */
final class ZenginRecords {
  private static final int END_OF_FILE_MARK = 0x1A;
  private static final int LONGEST = 200;

  private final InputStream in;
  private final String type;
  private final int width;
  private final boolean isSeparated;
  private long count;

  ZenginRecords(InputStream source) throws IOException {
    in = new BufferedInputStream(source);
    int first;
    do {
      in.mark(2 * LONGEST);
      first = in.read();
    } while (isBreak(first));
    in.reset();
    String opening = new String(in.readNBytes(LONGEST + 1), StandardCharsets.ISO_8859_1);
    in.reset();
    type = typeOf(opening);
    width = type.equals("01") ? LONGEST : 120;
    // Without separators, the next record's kind would follow the header at once.
    isSeparated =
        opening.chars().limit(width + 1L).anyMatch(ZenginRecords::isBreak)
            || opening.startsWith(" ", width);
  }

  /** The file's type code (種別コード). */
  String type() {
    return type;
  }

  /** The next record, filled out with spaces, or null after the last. */
  @Nullable
  ZenginRecord next() throws IOException {
    int next = in.read();
    while (isBreak(next) || next == END_OF_FILE_MARK || next == ' ') {
      next = in.read();
    }
    if (next < 0) {
      return null;
    }
    count++;
    byte[] bytes = new byte[width];
    Arrays.fill(bytes, (byte) ' ');
    for (int at = 0; next >= 0 && !isBreak(next) && next != END_OF_FILE_MARK; next = in.read()) {
      if (at == width) {
        if (next != ' ') {
          throw wrongLength();
        }
        continue;
      }
      check(next, at == 0 ? 0 : bytes[at - 1] & 0xFF);
      bytes[at++] = (byte) next;
      if (at == width && !isSeparated) {
        return new ZenginRecord(count, bytes);
      }
    }
    if (!isSeparated && bytes[0] != '9') {
      throw wrongLength();
    }
    return new ZenginRecord(count, bytes);
  }

  private void check(int next, int before) {
    // Every half-width kana begins so in UTF-8, and CP932 has no such pair.
    if (before == 0xEF && (next == 0xBD || next == 0xBE)) {
      throw resaved("UTF-8");
    }
    if (next < ' ' || next == 0x7F) {
      throw ZenginRecord.fault(
          count,
          Text.of(
              "制御文字（0x{0}）があり、ファイルが壊れています。銀行から取得し直してください",
              "it holds a control character (0x{0}), so the file is damaged; fetch it again",
              HexFormat.of().withUpperCase().toHexDigits((byte) next)));
    }
  }

  private Refusal wrongLength() {
    return ZenginRecord.fault(
        count,
        Text.of(
            "長さが {0} バイトではありません。途中で切れたか、編集されています。銀行から受け取ったままのファイル（Shift_JIS）を取り込んでください",
            "it is not {0} bytes long, so the file was cut short or edited;"
                + " import it as it came from the bank, in Shift_JIS",
            width));
  }

  private static String typeOf(String opening) {
    if (opening.startsWith("\u00EF\u00BB\u00BF")) {
      throw resaved("UTF-8");
    }
    if (opening.matches("(?s)(\u00FF\u00FE|\u00FE\u00FF|1\\x00|\\x001).*")) {
      throw resaved("UTF-16");
    }
    if (!opening.matches("(?s)1[0-9]{3}.*")) {
      throw Refusal.of(
          "全銀形式のファイルではありません（ヘッダーレコードで始まっていません）。口座振替結果（91）か振込入金通知（01）を指定してください。"
              + "表形式の入金は import cards で取り込めます",
          "this is not a Zengin file: it does not begin with a header record. Give direct-debit"
              + " results (91) or incoming transfers (01); a table of settlements goes to import cards");
    }
    return opening.substring(1, 3);
  }

  private static Refusal resaved(String encoding) {
    return Refusal.of(
        "{0} で保存されています。全銀形式は Shift_JIS（CP932）の固定長です。銀行から受け取ったままのファイルを取り込んでください",
        "it is saved as {0}, but Zengin files are fixed-width Shift_JIS (CP932);"
            + " import the file as it came from the bank",
        encoding);
  }

  private static boolean isBreak(int next) {
    return next == '\r' || next == '\n';
  }
}
