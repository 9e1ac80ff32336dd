package jp.kenshin.exchange.pdf.internal;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.Nullable;

/** Draws one page, as PDF operators. Positions are in points from its top left corner. */
final class Canvas {
  private final StringBuilder operators = new StringBuilder(1 << 14);
  private final Typesetter typesetter;
  private final float pageHeight;
  private @Nullable Ink ink;

  Canvas(Typesetter typesetter, float pageHeight) {
    this.typesetter = typesetter;
    this.pageHeight = pageHeight;
  }

  byte[] content() {
    return operators.toString().getBytes(StandardCharsets.US_ASCII);
  }

  /** Words go in as glyph numbers, so nothing that a user typed can be read as an operator. */
  void text(String line, Type type, float left, float baseline) {
    if (!line.isEmpty()) {
      use(type.ink());
      operate("BT /" + type.font().name());
      operate("Tf", type.size());
      operate("Td", left, pageHeight - baseline);
      operate("<" + typesetter.glyphs(line, type.font()) + "> Tj ET");
    }
  }

  void textBefore(String line, Type type, float right, float baseline) {
    text(line, type, right - typesetter.width(line, type), baseline);
  }

  void textAround(String line, Type type, float centre, float baseline) {
    text(line, type, centre - typesetter.width(line, type) / 2, baseline);
  }

  void box(Ink colour, float left, float top, float width, float height) {
    use(colour);
    operate("re f", left, pageHeight - top - height, width, height);
  }

  void rule(Ink colour, float left, float at, float width) {
    box(colour, left, at - 0.5f, width, 0.5f);
  }

  private void use(Ink colour) {
    if (colour != ink) {
      operate("rg", colour.red(), colour.green(), colour.blue());
      ink = colour;
    }
  }

  private void operate(String operator, float... operands) {
    for (float operand : operands) {
      operators.append(BigDecimal.valueOf(Math.round(operand * 100), 2)).append(' ');
    }
    operators.append(operator).append('\n');
  }
}
