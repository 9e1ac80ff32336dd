package jp.kenshin.exchange.pdf.internal;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.eclipse.jdt.annotation.Nullable;

/** Draws on one page. Positions are in points from its top left corner. */
final class Canvas {
  private final PDPageContentStream stream;
  private final Typesetter typesetter;
  private final PDFont regular;
  private final PDFont bold;
  private final float pageHeight;
  private @Nullable Ink ink;
  private @Nullable Type font;

  Canvas(
      PDPageContentStream stream,
      Typesetter typesetter,
      PDFont regular,
      PDFont bold,
      float pageHeight) {
    this.stream = stream;
    this.typesetter = typesetter;
    this.regular = regular;
    this.bold = bold;
    this.pageHeight = pageHeight;
  }

  void text(String line, Type type, float left, float baseline) throws IOException {
    if (line.isEmpty()) {
      return;
    }
    use(type.ink());
    stream.beginText();
    if (!type.equals(font)) {
      stream.setFont(type.isBold() ? bold : regular, type.size());
      font = type;
    }
    stream.newLineAtOffset(left, pageHeight - baseline);
    stream.showText(line);
    stream.endText();
  }

  void textBefore(String line, Type type, float right, float baseline) throws IOException {
    text(line, type, right - typesetter.width(line, type), baseline);
  }

  void textAround(String line, Type type, float centre, float baseline) throws IOException {
    text(line, type, centre - typesetter.width(line, type) / 2, baseline);
  }

  void box(Ink colour, float left, float top, float width, float height) throws IOException {
    use(colour);
    stream.addRect(left, pageHeight - top - height, width, height);
    stream.fill();
  }

  void rule(Ink colour, float left, float at, float width) throws IOException {
    box(colour, left, at - 0.5f, width, 0.5f);
  }

  private void use(Ink colour) throws IOException {
    if (colour != ink) {
      stream.setNonStrokingColor(colour.red(), colour.green(), colour.blue());
      ink = colour;
    }
  }
}
