package jp.kenshin.desktop.internal.look;

import org.eclipse.swt.graphics.Color;

/** The colours. Every pair of text and ground that is used has a contrast of 4.5 or more. */
public enum Palette {
  INK(0x1F2A37),
  MUTED(0x5B6778),
  FAINT(0xA9B4C2),
  LINE(0xDCE2EA),
  PAGE(0xF4F6F9),
  RAIL(0xE9EEF4),
  PAPER(0xFFFFFF),
  NAVY(0x16324F),
  ON_NAVY(0xC9D8E8),
  ACCENT(0x1B66A8),
  ACCENT_SOFT(0xE4EFFA),
  GOOD(0x1B7350),
  GOOD_SOFT(0xE5F4EC),
  WARN(0x8F5B00),
  WARN_SOFT(0xFDF3DC),
  BAD(0xB42318),
  BAD_SOFT(0xFDECEA),
  AMBER(0xE08A1E);

  private final int rgb;

  Palette(int rgb) {
    this.rgb = rgb;
  }

  public Color color() {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** The colour that lies so many percent of the way to another. */
  public Color toward(Palette other, int percent) {
    return new Color(mix(other, 16, percent), mix(other, 8, percent), mix(other, 0, percent));
  }

  private int mix(Palette other, int shift, int percent) {
    int from = rgb >> shift & 0xFF;
    return from + ((other.rgb >> shift & 0xFF) - from) * percent / 100;
  }
}
