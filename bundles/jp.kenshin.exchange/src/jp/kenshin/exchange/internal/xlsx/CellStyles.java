package jp.kenshin.exchange.internal.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import jp.kenshin.exchange.internal.xml.XmlCursor;

/** What each of a workbook's cell formats makes of a number. */
final class CellStyles {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|g/標準|e[-+]|am/pm");
  private static final int LONGEST_FORMAT = 255;

  private static final Pattern ZEROS = Pattern.compile("0[-0]{0,30}0");
  private static final Pattern AROUND_ZEROS = Pattern.compile("_.|[\\\\\"]");

  /**
   * @param zeros the shape of an identifier that is stored as a number, as in 000-0000; or ""
   */
  private record Format(NumberStyle style, String zeros) {}

  private final List<Format> formats = new ArrayList<>();

  void load(XmlCursor xml) throws IOException {
    Map<Integer, Format> custom = new HashMap<>();
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "numFmt" -> {
          String code = xml.attribute("formatCode");
          custom.put(
              Workbook.index(xml.attribute("numFmtId")), new Format(ofCode(code), zerosOf(code)));
          Workbook.requireFew(custom.size());
        }
        case "xf" -> {
          String id = xml.attribute("numFmtId");
          int format = id.isEmpty() ? 0 : Workbook.index(id);
          formats.add(custom.getOrDefault(format, new Format(builtIn(format), "")));
          Workbook.requireFew(formats.size());
        }
        case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  /** A stored number as the text that a person would type for it in a cell of this format. */
  String text(int index, String stored, boolean countsFrom1904) {
    Format format = index < formats.size() ? formats.get(index) : new Format(NumberStyle.PLAIN, "");
    String text = format.style().text(stored, countsFrom1904);
    return format.zeros().isEmpty() ? text : padded(text, format.zeros());
  }

  /** The sheet shows contract 12 as 0012, and saves it so as CSV; both must name one contract. */
  private static String padded(String number, String zeros) {
    if (!number.chars().allMatch(Character::isDigit)) {
      return number;
    }
    StringBuilder shown = new StringBuilder(zeros);
    int left = number.length();
    for (int at = zeros.length() - 1; at >= 0 && left > 0; at--) {
      if (zeros.charAt(at) == '0') {
        shown.setCharAt(at, number.charAt(--left));
      }
    }
    return number.substring(0, left) + shown;
  }

  private static String zerosOf(String code) {
    String bare = AROUND_ZEROS.matcher(code).replaceAll("");
    return ZEROS.matcher(bare).matches() ? bare : "";
  }

  /** Formats 27 to 36 and 50 to 58 are those of Japanese Excel, with eras and 年月日. */
  private static NumberStyle builtIn(int id) {
    if (id == 9 || id == 10) {
      return NumberStyle.PERCENT;
    }
    if (id >= 18 && id <= 21 || id == 32 || id == 33 || id >= 45 && id <= 47) {
      return NumberStyle.TIME;
    }
    boolean isDate = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58;
    return isDate ? NumberStyle.DATE : NumberStyle.PLAIN;
  }

  private static NumberStyle ofCode(String code) {
    if (code.length() > LONGEST_FORMAT) {
      throw Workbook.damaged();
    }
    String signs = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    if (signs.matches(".*[ydge].*")) {
      return NumberStyle.DATE;
    }
    if (signs.matches(".*[hs].*")) {
      return NumberStyle.TIME;
    }
    if (signs.contains("m")) {
      return NumberStyle.DATE;
    }
    return signs.contains("%") ? NumberStyle.PERCENT : NumberStyle.PLAIN;
  }
}
