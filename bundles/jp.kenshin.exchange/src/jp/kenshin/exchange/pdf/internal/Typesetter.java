package jp.kenshin.exchange.pdf.internal;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/** Measures and wraps one document's words, and notes the characters that the font lacks. */
final class Typesetter {
  /** Characters that may not begin a line (行頭禁則), and those that may not end one. */
  private static final String NOT_FIRST = "、。，．）」』】〕・：；！？ーァィゥェォャュョッぁぃぅぇぉゃゅょっ),.%";

  private static final String NOT_LAST = "（「『【〔(§";
  private static final Pattern VOICED = Pattern.compile("[ぁ-ヺ][\u3099\u309A]");

  private final Face regular;
  private final Face bold;
  private final Language language;
  private final Map<Font, BitSet> used = new EnumMap<>(Font.class);
  private final SortedSet<String> missing = new TreeSet<>();

  Typesetter(Face regular, Face bold, Language language) {
    this.regular = regular;
    this.bold = bold;
    this.language = language;
  }

  /** A printable line's glyph numbers, in hex. They are noted, to be embedded. */
  String glyphs(String line, Font font) {
    BitSet characters = used.computeIfAbsent(font, unused -> new BitSet());
    StringBuilder hex = new StringBuilder(4 * line.length());
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      int character = line.codePointAt(at);
      characters.set(character);
      hex.append(HexFormat.of().toHexDigits((short) face(font).glyph(character)));
    }
    return hex.toString();
  }

  /** The part of each font that has been drawn with. */
  Map<Font, Subset> subsets() throws IOException {
    Map<Font, Subset> subsets = new EnumMap<>(Font.class);
    for (Map.Entry<Font, BitSet> each : used.entrySet()) {
      if (each.getKey() != Font.RECIPIENT) {
        // With every digit in it, a subset serves the next invoice too.
        each.getValue().set('0', '9' + 1);
      }
      subsets.put(each.getKey(), face(each.getKey()).subset(each.getValue()));
    }
    return subsets;
  }

  private Face face(Font font) {
    return font == Font.BOLD ? bold : regular;
  }

  SortedSet<String> missing() {
    return missing;
  }

  /** The words on one line, with every character printable. */
  String line(Text text) {
    return printable(text.in(language).replace('\n', ' '));
  }

  float width(String line, Type type) {
    Face face = face(type.font());
    float width = 0;
    for (int at = 0; at < line.length(); at = line.offsetByCodePoints(at, 1)) {
      width += face.advance(line.codePointAt(at));
    }
    return width * type.size();
  }

  /** The type, made smaller if the line would be too wide in it. */
  Type fitted(String line, Type type, float width) {
    float natural = width(line, type);
    return natural <= width ? type : type.sized(type.size() * width / natural);
  }

  /** The words as lines no wider than the width; none for an empty text. */
  List<String> wrap(Text text, Type type, float width) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.in(language).lines().toList()) {
      String rest = printable(paragraph).strip();
      while (!rest.isEmpty()) {
        int end = lineEnd(rest, type, width);
        lines.add(rest.substring(0, end).strip());
        rest = rest.substring(end).strip();
      }
    }
    return lines;
  }

  private int lineEnd(String words, Type type, float width) {
    Face face = face(type.font());
    float taken = 0;
    int lastBreak = 0;
    for (int at = 0; at < words.length(); at = words.offsetByCodePoints(at, 1)) {
      if (at > 0 && mayBreak(words.codePointBefore(at), words.codePointAt(at))) {
        lastBreak = at;
      }
      taken += face.advance(words.codePointAt(at)) * type.size();
      if (taken > width && at > 0) {
        return lastBreak > 0 ? lastBreak : at;
      }
    }
    return words.length();
  }

  private static boolean mayBreak(int before, int after) {
    boolean insideWord = isNarrow(before) && isNarrow(after);
    return !insideWord && NOT_FIRST.indexOf(after) < 0 && NOT_LAST.indexOf(before) < 0;
  }

  private static boolean isNarrow(int character) {
    return character > ' ' && character < 0x250;
  }

  private String printable(String words) {
    // Only kana are composed: normalising everything would change old forms of kanji in names.
    String composed =
        VOICED.matcher(words).replaceAll(m -> Normalizer.normalize(m.group(), Normalizer.Form.NFC));
    StringBuilder out = new StringBuilder(composed.length());
    composed.codePoints().forEach(character -> append(out, character));
    return out.toString();
  }

  private void append(StringBuilder out, int character) {
    if (Character.isISOControl(character) || character == '\u00A0') {
      out.append(' ');
    } else if (regular.has(character) && bold.has(character)) {
      out.appendCodePoint(character);
    } else if (Character.getType(character) != Character.FORMAT) {
      missing.add(Character.toString(character));
      // A variation selector has no shape of its own: its kanji is printed in the usual form.
      if (Character.getType(character) != Character.NON_SPACING_MARK) {
        out.append(regular.has('〓') && bold.has('〓') ? '〓' : '?');
      }
    }
  }
}
