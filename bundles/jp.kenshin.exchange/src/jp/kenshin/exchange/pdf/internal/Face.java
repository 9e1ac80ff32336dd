package jp.kenshin.exchange.pdf.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One parsed font, kept between documents because parsing costs more than printing. */
final class Face {
  /** FontBox warns of tables that it passes over and that printing does not need. */
  private static final Logger PARSER_LOG = Logger.getLogger("org.apache.fontbox");

  static {
    PARSER_LOG.setLevel(Level.SEVERE);
  }

  private static final int SUBSETS_KEPT = 128;

  /** The licence bits (fsType) that forbid embedding a part of a font's outlines. */
  private static final int RESTRICTED = 0x0002;

  private static final int WHOLE_OR_BITMAP_ONLY = 0x0300;

  private final Map<BitSet, Subset> recent = new LinkedHashMap<>();
  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final float[] advances;

  private Face(TrueTypeFont font) throws IOException {
    this.font = font;
    font.setEnableGsub(false);
    characters = font.getUnicodeCmapLookup();
    advances = new float[font.getNumberOfGlyphs()];
    for (int glyph = 0; glyph < advances.length; glyph++) {
      advances[glyph] = font.getAdvanceWidth(glyph) / (float) font.getUnitsPerEm();
    }
  }

  static Face load(Path file) {
    Face face;
    try {
      face = new Face(parse(Files.readAllBytes(file)));
      face.requireEmbeddable();
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          Text.of(
              "{0} は PDF に埋め込めません。TrueType アウトラインのフォント（.ttf か .ttc）を document settings --font で指定してください",
              "{0} cannot be embedded in a PDF; name a font with TrueType outlines (.ttf or .ttc)"
                  + " with document settings --font",
              file),
          e);
    }
    if (!face.has('電')) {
      throw Refusal.of(
          "{0} には日本語の文字がありません。document settings --font で日本語フォントを指定してください",
          "{0} has no Japanese characters; name a Japanese font with document settings --font",
          file);
    }
    return face;
  }

  /** Of a collection, takes the proportional face if there is one. All of it is in memory. */
  @SuppressWarnings("resource")
  private static TrueTypeFont parse(byte[] bytes) throws IOException {
    if (!new String(bytes, 0, 4, StandardCharsets.ISO_8859_1).equals("ttcf")) {
      return new TTFParser().parse(new RandomAccessReadBuffer(bytes));
    }
    List<TrueTypeFont> faces = new ArrayList<>();
    new TrueTypeCollection(new ByteArrayInputStream(bytes)).processAllFonts(faces::add);
    for (TrueTypeFont face : faces) {
      if (face.getName().contains("PGothic")) {
        return face;
      }
    }
    return faces.get(0);
  }

  /** Fails now, not in the middle of a batch, if the licence or the outlines stand in the way. */
  private void requireEmbeddable() throws IOException {
    int licence = font.getOS2Windows() == null ? 0 : font.getOS2Windows().getFsType();
    if ((licence & 0x000F) == RESTRICTED || (licence & WHOLE_OR_BITMAP_ONLY) != 0) {
      throw new IOException("The font's licence forbids embedding");
    }
    subset(new BitSet());
  }

  boolean has(int character) {
    return characters.getGlyphId(character) != 0;
  }

  /** The character's width at a size of one point. */
  float advance(int character) {
    return advances[characters.getGlyphId(character)];
  }

  int glyph(int character) {
    return characters.getGlyphId(character);
  }

  Subset subset(BitSet wanted) throws IOException {
    Subset subset = recent.remove(wanted);
    if (subset == null) {
      SortedMap<Integer, Integer> byGlyph = new TreeMap<>();
      wanted.stream().forEach(character -> byGlyph.putIfAbsent(glyph(character), character));
      subset = new Subset(font, byGlyph);
    }
    recent.put((BitSet) wanted.clone(), subset);
    if (recent.size() > SUBSETS_KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
    return subset;
  }
}
