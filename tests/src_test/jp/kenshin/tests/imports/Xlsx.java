package jp.kenshin.tests.imports;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a workbook from its XML, laid out as Japanese Excel lays it out. */
final class Xlsx {
  static final int DATE = 1;
  static final int ERA_DATE = 2;
  static final int TIME = 3;
  static final int PERCENT = 4;
  static final int YEN = 5;
  static final int PADDED = 6;

  private static final String TYPES =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String STYLES =
      """
      <styleSheet><numFmts>
      <numFmt numFmtId="176" formatCode="[$-411]ggge&quot;年&quot;m&quot;月&quot;d&quot;日&quot;;@"/>
      <numFmt numFmtId="178" formatCode="000\\-0000"/>
      <numFmt numFmtId="177" formatCode="#,##0&quot;yen&quot;_);[Red]\\(#,##0\\)"/></numFmts>
      <cellStyleXfs><xf numFmtId="0"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="31"/><xf numFmtId="176"/><xf numFmtId="20"/>
      <xf numFmtId="9"/><xf numFmtId="177"/><xf numFmtId="178"/></cellXfs></styleSheet>""";

  private final Map<String, byte[]> parts = new TreeMap<>();
  private final List<String> strings = new ArrayList<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();
  private String properties = "";

  /** A text cell, with the furigana that Excel keeps of what was typed. */
  String text(String text) {
    strings.add(
        "<si><t>" + text.replace("&", "&amp;") + "</t><rPh sb=\"0\" eb=\"1\"><t>ヨミ</t></rPh></si>");
    return "<c t=\"s\"><v>" + (strings.size() - 1) + "</v></c>";
  }

  String texts(String... texts) {
    return Stream.of(texts).map(this::text).collect(Collectors.joining());
  }

  static String number(String stored, int style) {
    return "<c s=\"" + style + "\"><v>" + stored + "</v></c>";
  }

  /** 1 January 1970 is day 25,569 of Excel's count. */
  static String date(LocalDate day, int style) {
    return number(Long.toString(day.toEpochDay() + 25_569), style);
  }

  Xlsx from1904() {
    properties = "<workbookPr date1904=\"1\"/>";
    return this;
  }

  Xlsx sheet(String name, String... rows) {
    return add(name, "visible", rows);
  }

  /** Merges a range, such as B2:B3, in the first sheet. */
  Xlsx merge(String range) {
    String merged = "<mergeCells><mergeCell ref=\"" + range + "\"/></mergeCells></worksheet>";
    parts.compute(
        "xl/worksheets/sheet0.xml",
        (name, sheet) ->
            Saved.utf8(new String(sheet, StandardCharsets.UTF_8).replace("</worksheet>", merged)));
    return this;
  }

  Xlsx hiddenSheet(String name, String... rows) {
    return add(name, "hidden", rows);
  }

  Map<String, byte[]> parts() {
    Map<String, byte[]> all = new TreeMap<>(parts);
    all.put(
        "xl/workbook.xml",
        Saved.utf8(
            "<workbook xmlns:r=\""
                + TYPES
                + "\">"
                + properties
                + "<sheets>"
                + sheets
                + "</sheets></workbook>"));
    all.put(
        "xl/_rels/workbook.xml.rels",
        Saved.utf8(
            "<Relationships>"
                + relations
                + relation("t", "sharedStrings", "sharedStrings.xml")
                + relation("s", "styles", "/xl/styles.xml")
                + "</Relationships>"));
    all.put("xl/sharedStrings.xml", Saved.utf8("<sst>" + String.join("", strings) + "</sst>"));
    all.put("xl/styles.xml", Saved.utf8(STYLES));
    return all;
  }

  byte[] bytes() {
    return Saved.zip(parts());
  }

  private Xlsx add(String name, String state, String... rows) {
    String id = "sheet" + parts.size();
    sheets.append("<sheet name=\"" + name + "\" state=\"" + state + "\" r:id=\"" + id + "\"/>");
    relations.append(relation(id, "worksheet", "worksheets/" + id + ".xml"));
    parts.put(
        "xl/worksheets/" + id + ".xml",
        Saved.utf8(
            "<worksheet><sheetData><row>"
                + String.join("</row><row>", rows)
                + "</row></sheetData></worksheet>"));
    return this;
  }

  private static String relation(String id, String type, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + TYPES
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }
}
