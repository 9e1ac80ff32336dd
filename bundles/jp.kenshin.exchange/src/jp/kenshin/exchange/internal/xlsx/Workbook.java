package jp.kenshin.exchange.internal.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.exchange.internal.source.Archive;
import jp.kenshin.exchange.internal.source.Encoding;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** An .xlsx file. */
public final class Workbook implements Closeable {
  /** A worksheet, and the part of the archive that holds it. */
  public record Sheet(String name, String part, boolean isHidden) {}

  private record Part(String type, String path) {}

  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final SharedStrings strings;
  private final CellStyles styles = new CellStyles();
  private boolean countsFrom1904;

  public Workbook(Archive archive) throws IOException {
    this.archive = archive;
    Map<String, Part> parts = parts();
    readSheets(parts);
    strings = new SharedStrings();
    try {
      for (Part part : parts.values()) {
        load(part);
      }
    } catch (IOException | RuntimeException failure) {
      strings.close();
      throw failure;
    }
  }

  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  public SheetRows rows(Sheet sheet) throws IOException {
    return new SheetRows(open(sheet.part()), strings, styles, countsFrom1904);
  }

  @Override
  public void close() throws IOException {
    strings.close();
  }

  static Refusal damaged() {
    return Refusal.of(
        "Excel ブックが壊れています。Excel で開いて保存し直してください",
        "the workbook is damaged; open it in Excel and save it again");
  }

  static int index(String text) {
    try {
      int index = Integer.parseInt(text.strip());
      if (index >= 0) {
        return index;
      }
      throw damaged();
    } catch (NumberFormatException notANumber) {
      throw damaged();
    }
  }

  static void requireFew(int count) {
    if (count > Limits.WORKBOOK_PARTS) {
      throw Limits.exceeded(
          Text.of("シート・書式の数", "the number of sheets or cell formats"), Limits.WORKBOOK_PARTS);
    }
  }

  private void load(Part part) throws IOException {
    if (part.type().equals("sharedStrings")) {
      try (XmlCursor xml = open(part.path())) {
        strings.load(xml);
      }
    } else if (part.type().equals("styles")) {
      try (XmlCursor xml = open(part.path())) {
        styles.load(xml);
      }
    }
  }

  private Map<String, Part> parts() throws IOException {
    Map<String, Part> parts = new HashMap<>();
    try (XmlCursor xml = open("xl/_rels/workbook.xml.rels")) {
      while (xml.nextWithin(0)) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        parts.put(
            brief(xml.attribute("Id")),
            new Part(
                brief(type.substring(type.lastIndexOf('/') + 1)),
                brief(target.startsWith("/") ? target.substring(1) : "xl/" + target)));
        requireFew(parts.size());
      }
    }
    return parts;
  }

  private void readSheets(Map<String, Part> parts) throws IOException {
    try (XmlCursor xml = open("xl/workbook.xml")) {
      while (xml.nextWithin(0)) {
        if (xml.name().equals("workbookPr")) {
          countsFrom1904 |= Set.of("1", "true").contains(xml.attribute("date1904"));
        } else if (xml.name().equals("sheet")) {
          Part part = parts.remove(xml.attribute("id"));
          if (part == null) {
            throw damaged();
          }
          if (part.type().equals("worksheet")) {
            boolean isHidden = Set.of("hidden", "veryHidden").contains(xml.attribute("state"));
            sheets.add(new Sheet(brief(xml.attribute("name")), part.path(), isHidden));
          }
        }
      }
    }
  }

  /** Names are kept in memory, and no real one is long. */
  private static String brief(String name) {
    return name.substring(0, Math.min(name.length(), 100));
  }

  private XmlCursor open(String part) throws IOException {
    return new XmlCursor(archive.read(part), Optional.of(Encoding.UTF_8));
  }
}
