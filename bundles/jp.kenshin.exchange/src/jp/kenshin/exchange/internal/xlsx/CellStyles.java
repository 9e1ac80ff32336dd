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

  private final List<NumberStyle> styles = new ArrayList<>();

  void load(XmlCursor xml) throws IOException {
    Map<Integer, NumberStyle> custom = new HashMap<>();
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "numFmt" -> {
          custom.put(
              Workbook.index(xml.attribute("numFmtId")), ofCode(xml.attribute("formatCode")));
          Workbook.requireFew(custom.size());
        }
        case "xf" -> {
          String id = xml.attribute("numFmtId");
          int format = id.isEmpty() ? 0 : Workbook.index(id);
          styles.add(custom.getOrDefault(format, builtIn(format)));
          Workbook.requireFew(styles.size());
        }
        case "cellStyleXfs", "dxfs", "extLst" -> xml.skip();
        default -> {}
      }
    }
  }

  NumberStyle get(int index) {
    return index < styles.size() ? styles.get(index) : NumberStyle.PLAIN;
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
