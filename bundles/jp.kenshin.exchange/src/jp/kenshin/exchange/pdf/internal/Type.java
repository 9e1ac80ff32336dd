package jp.kenshin.exchange.pdf.internal;

/** A size in points, a weight and a colour. */
record Type(float size, boolean isBold, Ink ink) {
  static final Type BODY = new Type(8.5f, false, Ink.TEXT);
  static final Type STRONG = new Type(8.5f, true, Ink.TEXT);
  static final Type LABEL = new Type(7.5f, false, Ink.PALE);
  static final Type DETAIL = new Type(7f, false, Ink.PALE);
  static final Type HEADING = new Type(9.5f, true, Ink.ACCENT);

  Type sized(float other) {
    return new Type(other, isBold, ink);
  }

  Type in(Ink other) {
    return new Type(size, isBold, other);
  }
}
