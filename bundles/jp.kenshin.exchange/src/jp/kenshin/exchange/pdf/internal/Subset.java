package jp.kenshin.exchange.pdf.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The part of a font that holds some characters, cut and compressed once for any number of PDFs.
 * PDFBox would do both again for each, which is most of the cost of an invoice. Text refers to
 * glyphs by their numbers in the whole font.
 */
final class Subset {
  private static final List<String> TABLES =
      List.of("head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp");
  private static final int EM = 1000;
  private static final int SYMBOLIC = 4;
  private static final int STEM_WIDTH = 80;

  private final String name;
  private final int[] box;
  private final SortedMap<Integer, Integer> widths = new TreeMap<>();
  private final int programLength;
  private final byte[] program;
  private final byte[] glyphMap;
  private final byte[] toUnicode;

  Subset(TrueTypeFont font, SortedMap<Integer, Integer> charactersByGlyph) throws IOException {
    TTFSubsetter subsetter = new TTFSubsetter(font, TABLES);
    subsetter.addGlyphIds(charactersByGlyph.keySet());
    ByteArrayOutputStream cut = new ByteArrayOutputStream();
    subsetter.writeToStream(cut);
    programLength = cut.size();
    program = deflate(cut.toByteArray());

    Map<Integer, Integer> oldByNew = subsetter.getGIDMap();
    ByteBuffer map = ByteBuffer.allocate(2 * (Collections.max(oldByNew.values()) + 1));
    oldByNew.forEach((now, was) -> map.putShort(2 * was, now.shortValue()));
    glyphMap = deflate(map.array());
    toUnicode = deflate(unicodeMap(charactersByGlyph).getBytes(StandardCharsets.US_ASCII));

    float scale = EM / (float) font.getUnitsPerEm();
    for (int glyph : charactersByGlyph.keySet()) {
      widths.put(glyph, Math.round(font.getAdvanceWidth(glyph) * scale));
    }
    widths.values().removeIf(width -> width == EM);
    var header = font.getHeader();
    box =
        IntStream.of(header.getXMin(), header.getYMin(), header.getXMax(), header.getYMax())
            .map(edge -> Math.round(edge * scale))
            .toArray();
    name = tag(charactersByGlyph.hashCode()) + font.getName();
  }

  static byte[] deflate(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater quick = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, quick, 1 << 13)) {
      out.write(bytes);
    } finally {
      quick.end();
    }
    return packed.toByteArray();
  }

  /** A stream of this PDF that holds bytes which are compressed already. */
  @SuppressWarnings("resource") // The PDF owns its streams, and closes them.
  static COSStream stream(PDDocument pdf, byte[] deflated) throws IOException {
    COSStream stream = pdf.getDocument().createCOSStream();
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    try (OutputStream out = stream.createRawOutputStream()) {
      out.write(deflated);
    }
    return stream;
  }

  /** The dictionary of a composite font (ISO 32000-1, 9.7). */
  @SuppressWarnings("resource") // The PDF owns its streams, and closes them.
  COSDictionary embedIn(PDDocument pdf) throws IOException {
    COSStream file = stream(pdf, program);
    file.setInt(COSName.LENGTH1, programLength);
    COSDictionary descriptor = new COSDictionary();
    descriptor.setItem(COSName.TYPE, COSName.FONT_DESC);
    descriptor.setName(COSName.FONT_NAME, name);
    descriptor.setInt(COSName.FLAGS, SYMBOLIC);
    descriptor.setItem(
        COSName.FONT_BBOX, COSArray.ofCOSIntegers(IntStream.of(box).boxed().toList()));
    descriptor.setInt(COSName.ITALIC_ANGLE, 0);
    // Japanese fonts set their square em 880 above the baseline and 120 below.
    descriptor.setInt(COSName.ASCENT, 880);
    descriptor.setInt(COSName.DESCENT, -120);
    descriptor.setInt(COSName.CAP_HEIGHT, 760);
    descriptor.setInt(COSName.STEM_V, STEM_WIDTH);
    descriptor.setItem(COSName.FONT_FILE2, file);

    COSDictionary system = new COSDictionary();
    system.setString(COSName.REGISTRY, "Adobe");
    system.setString(COSName.ORDERING, "Identity");
    system.setInt(COSName.SUPPLEMENT, 0);
    COSDictionary glyphs = font(COSName.CID_FONT_TYPE2);
    glyphs.setItem(COSName.CIDSYSTEMINFO, system);
    glyphs.setItem(COSName.FONT_DESC, descriptor);
    glyphs.setItem(COSName.CID_TO_GID_MAP, stream(pdf, glyphMap));
    glyphs.setInt(COSName.DW, EM);
    glyphs.setItem(COSName.W, widths());

    COSDictionary font = font(COSName.TYPE0);
    font.setItem(COSName.ENCODING, COSName.IDENTITY_H);
    font.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.<COSBase>of(glyphs)));
    font.setItem(COSName.TO_UNICODE, stream(pdf, toUnicode));
    return font;
  }

  private COSDictionary font(COSName subtype) {
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, subtype);
    font.setName(COSName.BASE_FONT, name);
    return font;
  }

  private COSArray widths() {
    COSArray array = new COSArray();
    widths.forEach(
        (glyph, width) -> {
          array.add(COSInteger.get(glyph));
          array.add(COSInteger.get(glyph));
          array.add(COSInteger.get(width));
        });
    return array;
  }

  /** What lets a reader search and copy the text. A block may hold at most 100 entries. */
  private static String unicodeMap(SortedMap<Integer, Integer> charactersByGlyph) {
    StringBuilder map =
        new StringBuilder(
            """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <FFFF> endcodespacerange
            """);
    HexFormat hex = HexFormat.of();
    List<Map.Entry<Integer, Integer>> entries = List.copyOf(charactersByGlyph.entrySet());
    for (int from = 0; from < entries.size(); from += 100) {
      var block = entries.subList(from, Math.min(from + 100, entries.size()));
      map.append(block.size()).append(" beginbfchar\n");
      for (Map.Entry<Integer, Integer> entry : block) {
        byte[] character = Character.toString(entry.getValue()).getBytes(StandardCharsets.UTF_16BE);
        map.append('<').append(hex.toHexDigits(entry.getKey().shortValue())).append("> <");
        map.append(hex.formatHex(character)).append(">\n");
      }
      map.append("endbfchar\n");
    }
    return map + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
  }

  /** The six capitals that mark a font's name as a subset's. */
  private static String tag(int hash) {
    StringBuilder tag = new StringBuilder();
    for (long rest = Integer.toUnsignedLong(hash); tag.length() < 6; rest /= 26) {
      tag.append((char) ('A' + rest % 26));
    }
    return tag + "+";
  }
}
