package jp.kenshin.desktop.internal.look;

/** What a message means for the clerk. The icon says it too, for those who cannot tell colours. */
public enum Tone {
  NOTE(Palette.ACCENT, Palette.ACCENT_SOFT, Icon.INFO),
  GOOD(Palette.GOOD, Palette.GOOD_SOFT, Icon.DONE),
  WARN(Palette.WARN, Palette.WARN_SOFT, Icon.WARNING),
  BAD(Palette.BAD, Palette.BAD_SOFT, Icon.STOP);

  private final Palette ink;
  private final Palette ground;
  private final Icon icon;

  Tone(Palette ink, Palette ground, Icon icon) {
    this.ink = ink;
    this.ground = ground;
    this.icon = icon;
  }

  public Palette ink() {
    return ink;
  }

  public Palette ground() {
    return ground;
  }

  public Icon icon() {
    return icon;
  }
}
