package jp.kenshin.exchange.pdf.internal;

/** A size in points, a font and a colour. */
record Type(float size, Font font, Ink ink) {
  static final Type BODY = new Type(8.5f, Font.REGULAR, Ink.TEXT);
  static final Type STRONG = new Type(8.5f, Font.BOLD, Ink.TEXT);
  static final Type LABEL = new Type(7.5f, Font.REGULAR, Ink.PALE);
  static final Type DETAIL = new Type(7f, Font.REGULAR, Ink.PALE);
  static final Type HEADING = new Type(9.5f, Font.BOLD, Ink.ACCENT);

  Type sized(float other) {
    return new Type(other, font, ink);
  }

  Type in(Ink other) {
    return new Type(size, font, other);
  }
}
