package jp.kenshin.desktop.internal.look;

import java.util.List;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** The kinds of text, each with its size, weight and colour. */
public enum Style {
  TITLE(15, SWT.BOLD, Palette.INK),
  FIGURE(17, SWT.BOLD, Palette.INK),
  HEADING(11, SWT.BOLD, Palette.INK),
  BODY(10, SWT.NORMAL, Palette.INK),
  STRONG(10, SWT.BOLD, Palette.INK),
  QUIET(10, SWT.NORMAL, Palette.MUTED),
  CAPTION(9, SWT.NORMAL, Palette.MUTED),
  CODE(10, SWT.NORMAL, Palette.INK);

  // Left to itself, a system that is not set to Japanese draws kanji in their Chinese forms.
  private static final List<String> FACES =
      List.of("Noto Sans CJK JP", "Yu Gothic UI", "Hiragino Sans");
  private static final List<String> FIXED_FACES =
      List.of("Noto Sans Mono CJK JP", "MS Gothic", "Osaka-Mono");

  private final int points;
  private final int weight;
  private final Palette ink;

  Style(int points, int weight, Palette ink) {
    this.points = points;
    this.weight = weight;
    this.ink = ink;
  }

  public Font font() {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = "jp.kenshin." + name();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, new FontData[] {new FontData(face(), points, weight)});
    }
    return fonts.get(key);
  }

  public <C extends Control> C on(C control) {
    control.setFont(font());
    control.setForeground(ink.color());
    return control;
  }

  public void on(GC gc) {
    gc.setFont(font());
    gc.setForeground(ink.color());
  }

  private String face() {
    if (this != BODY && this != CODE) {
      return BODY.font().getFontData()[0].getName();
    }
    Font otherwise = this == CODE ? JFaceResources.getTextFont() : JFaceResources.getDefaultFont();
    return (this == CODE ? FIXED_FACES : FACES)
        .stream()
            .filter(face -> Display.getCurrent().getFontList(face, true).length > 0)
            .findFirst()
            .orElse(otherwise.getFontData()[0].getName());
  }
}
