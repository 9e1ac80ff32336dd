package jp.kenshin.exchange.zengin;

import java.nio.charset.Charset;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** One record, read field by field from left to right. A fault names the record and the field. */
final class ZenginRecord {
  static final Charset CP932 = Charset.forName("windows-31j");

  private final long number;
  private final byte[] bytes;
  private int at = 1;

  ZenginRecord(long number, byte[] bytes) {
    this.number = number;
    this.bytes = bytes;
  }

  static Refusal fault(long number, Text cause) {
    return Refusal.of("{0} レコード目: {1}", "record {0}: {1}", number, cause);
  }

  long number() {
    return number;
  }

  /** 1 header, 2 data, 8 trailer, 9 end. */
  char kind() {
    return (char) (bytes[0] & 0xFF);
  }

  ZenginRecord skip(int width) {
    at += width;
    return this;
  }

  String text(int width) {
    at += width;
    return new String(bytes, at - width, width, CP932).strip();
  }

  String digits(int width, String ja, String en) {
    int from = at;
    String value = text(width);
    if (value.length() != width || !value.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw fault(
          Text.of(
              "{0}（{1} バイト目から）が {2} 桁の数字ではありません:「{3}」。銀行から受け取ったままのファイルを取り込んでください",
              "the {0} (from byte {1}) must be {2} digits, not \"{3}\";"
                  + " import the file as it came from the bank",
              Text.of(ja, en),
              from + 1,
              width,
              value));
    }
    return value;
  }

  /** Digits, or empty where the bank left the field blank. */
  String optionalDigits(int width, String ja, String en) {
    return text(width).isEmpty() ? "" : skip(-width).digits(width, ja, en);
  }

  long figure(int width, String ja, String en) {
    return Long.parseLong(digits(width, ja, en));
  }

  long figureOrZero(int width, String ja, String en) {
    return Long.parseLong("0" + optionalDigits(width, ja, en));
  }

  Refusal fault(Text cause) {
    return fault(number, cause);
  }
}
