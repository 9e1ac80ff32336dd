package jp.kenshin.exchange.internal.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;

/**
 * Tells UTF-8, CP932 and EUC-JP apart. Short texts are often valid in two of them, so each reading
 * is judged by how much of it no Japanese office would write, and a close call is refused.
 */
final class EncodingDetector {
  private static final String TAKES_VOICING = "ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ";
  private static final String TAKES_SMALL_KANA = "ｲｳｷｸｼｽﾁﾂﾃﾄﾆﾋﾌﾐﾘﾞﾟ";
  private static final int FIRST_RARE_KANJI_IN_CP932 = 0x989F;

  private record Reading(Encoding encoding, int oddities) {}

  private EncodingDetector() {}

  /** UTF-16 by its mark, or else by the zero bytes beside its digits and separators. */
  static Optional<Encoding> marked(ByteBuffer start) {
    int size = Math.min(start.remaining(), 4096);
    int mark = size < 2 ? 0 : start.getShort(0) & 0xFFFF;
    if (mark == 0xEFBB && size > 2 && start.get(2) == (byte) 0xBF) {
      return Optional.of(Encoding.UTF_8);
    }
    int little = 0;
    int big = 0;
    for (int at = 0; at + 1 < size; at += 2) {
      little += start.get(at + 1) == 0 && start.get(at) > 0 ? 1 : 0;
      big += start.get(at) == 0 && start.get(at + 1) > 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || mark != 0xFEFF && little > big && little * 10 > size) {
      return Optional.of(Encoding.UTF_16LE);
    }
    return mark == 0xFEFF || big * 10 > size ? Optional.of(Encoding.UTF_16BE) : Optional.empty();
  }

  /** The encoding of bytes that begin between two characters and are not all ASCII. */
  static Encoding of(ByteBuffer bytes, boolean isWhole) {
    if (isMostlyJapaneseUtf8(bytes)) {
      return Encoding.UTF_8;
    }
    List<Reading> readings = new ArrayList<>();
    for (Encoding encoding : List.of(Encoding.UTF_8, Encoding.CP932, Encoding.EUC_JP)) {
      decoded(bytes, encoding.charset(), isWhole)
          .ifPresent(text -> readings.add(new Reading(encoding, oddities(encoding, text))));
    }
    readings.sort(Comparator.comparingInt(Reading::oddities));
    if (readings.isEmpty() || isWestern(bytes) || isGbk(bytes, isWhole, readings.get(0))) {
      throw Refusal.of(
          "文字コードが UTF-8・Shift_JIS・EUC-JP・UTF-16 のいずれでもないか、混在・破損しています。「CSV UTF-8」で保存し直してください",
          "the encoding is not UTF-8, Shift_JIS, EUC-JP or UTF-16, or is mixed or damaged;"
              + " save the file again as \"CSV UTF-8\"");
    }

    Reading best = readings.get(0);
    if (readings.size() > 1 && readings.get(1).oddities() <= best.oddities() * 4) {
      throw Refusal.of(
          "文字コードが {0} か {1} か判別できません。--encoding {2} または --encoding {3} を指定してください",
          "the encoding could be {0} or {1}; say which with --encoding {2} or --encoding {3}",
          best.encoding(),
          readings.get(1).encoding(),
          best.encoding().code(),
          readings.get(1).encoding().code());
    }
    return best.encoding();
  }

  private static Optional<String> decoded(ByteBuffer bytes, Charset charset, boolean isWhole) {
    CharBuffer text = CharBuffer.allocate(bytes.remaining());
    return charset.newDecoder().decode(bytes.duplicate(), text, isWhole).isError()
        ? Optional.empty()
        : Optional.of(text.flip().toString());
  }

  /** Japanese that a Chinese Windows has saved: far less odd in its code page than in ours. */
  private static boolean isGbk(ByteBuffer bytes, boolean isWhole, Reading best) {
    return best.oddities() > 0
        && decoded(bytes, Charset.forName("GBK"), isWhole)
            .filter(text -> oddities(Encoding.CP932, text) * 2 < best.oddities())
            .isPresent();
  }

  /** True also for UTF-8 with a damaged byte, which must not pass as CP932 gibberish. */
  private static boolean isMostlyJapaneseUtf8(ByteBuffer bytes) {
    int high = 0;
    int inTriples = 0;
    for (int at = bytes.position(); at < bytes.limit(); at++) {
      high += bytes.get(at) < 0 ? 1 : 0;
      if (at + 2 < bytes.limit()
          && (bytes.get(at) & 0xF0) == 0xE0
          && (bytes.get(at + 1) & 0xC0) == 0x80
          && (bytes.get(at + 2) & 0xC0) == 0x80) {
        inTriples += 3;
      }
    }
    return inTriples * 4L >= high * 3L;
  }

  /** Accented letters of a Western code page: lone high bytes, inside Latin words. */
  private static boolean isWestern(ByteBuffer bytes) {
    boolean inWord = false;
    for (int at = bytes.position() + 1; at < bytes.limit(); at++) {
      byte before = bytes.get(at - 1);
      if (bytes.get(at) < 0 && before < 0) {
        return false;
      }
      inWord |= (bytes.get(at) & 0xE0) == 0xE0 && isLatinLetter((char) before);
    }
    return inWord;
  }

  private static int oddities(Encoding encoding, String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char before = at == 0 ? ' ' : text.charAt(at - 1);
      char after = at + 1 == text.length() ? ' ' : text.charAt(at + 1);
      if (c >= 0x80) {
        boolean inLatinWord = isLatinLetter(before) || isLatinLetter(after);
        boolean isOdd =
            encoding == Encoding.UTF_8
                ? c < 0x800 && c != '¥' && c != '×' && c != '\u00A0' && !inLatinWord
                : isOddInJapanese(c, before)
                    || before >= 'a' && before <= 'z'
                    || c == '促' && Character.isDigit(after);
        count += isOdd ? 1 : 0;
      }
    }
    return count;
  }

  private static boolean isOddInJapanese(char c, char before) {
    if (c == 'ﾞ' || c == 'ﾟ') {
      return TAKES_VOICING.indexOf(before) < 0;
    }
    if (c >= 'ｧ' && c <= 'ｮ') {
      return TAKES_SMALL_KANA.indexOf(before) < 0;
    }
    if (c >= '｡' && c <= 'ｦ' || c >= '\uE000' && c <= '\uF8FF') {
      return true;
    }
    if (!Character.isIdeographic(c)) {
      return false;
    }
    byte[] code = String.valueOf(c).getBytes(Encoding.CP932.charset());
    return code.length < 2
        || (ByteBuffer.wrap(code).getShort() & 0xFFFF) >= FIRST_RARE_KANJI_IN_CP932;
  }

  private static boolean isLatinLetter(char c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
  }
}
