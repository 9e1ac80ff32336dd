package jp.kenshin.exchange.pdf.internal;

/** The palette: one dark blue and its tints, which also read well from a monochrome printer. */
enum Ink {
  TEXT(0x1F2933),
  PALE(0x5B6773),
  ACCENT(0x17497A),
  BAR(0xA9C4DE),
  RULE(0xCBD5DF),
  TINT(0xEEF3F8),
  PAPER(0xFFFFFF);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  float red() {
    return (rgb >> 16) / 255f;
  }

  float green() {
    return (rgb >> 8 & 0xFF) / 255f;
  }

  float blue() {
    return (rgb & 0xFF) / 255f;
  }
}
