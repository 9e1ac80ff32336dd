package jp.kenshin.office.core;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;

/**
 * Several strings as one, for a column or a digest: each is followed by a bar, and bars are
 * escaped.
 */
public final class Packing {
  private Packing() {}

  public static String pack(List<String> parts) {
    StringBuilder packed = new StringBuilder(parts.size() * 16);
    for (String part : parts) {
      boolean plain = part.indexOf('|') < 0 && part.indexOf('\\') < 0;
      packed.append(plain ? part : part.replace("\\", "\\\\").replace("|", "\\|")).append('|');
    }
    return packed.toString();
  }

  public static List<String> unpack(String packed) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean escaped = false;
    for (int at = 0; at < packed.length(); at++) {
      char letter = packed.charAt(at);
      if (!escaped && letter == '|') {
        parts.add(part.toString());
        part.setLength(0);
      } else if (escaped || letter != '\\') {
        part.append(letter);
      }
      escaped = !escaped && letter == '\\';
    }
    return parts;
  }

  public static String pack(Values values) {
    List<String> parts = new ArrayList<>();
    values.byName().forEach((name, value) -> parts.addAll(List.of(name, value)));
    return pack(parts);
  }

  public static Values values(String packed) {
    return Values.of(unpack(packed).toArray(String[]::new));
  }

  public static String pack(Text text) {
    return pack(List.of(text.in(Language.JA), text.in(Language.EN)));
  }

  public static Text text(String packed) {
    List<String> parts = unpack(packed);
    return Text.of(parts.get(0), parts.get(1));
  }
}
