package jp.kenshin.desktop.internal.look;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * Line icons on a grid of 24, drawn in any colour at any scale. Strokes are separated by bars: a
 * stroke is the points of a line, or {@code o} with a circle's centre and radius.
 */
public enum Icon {
  BOLT("13 2 5 14 11 14 10 22 19 9 13 9 13 2"),
  HOME("3 11 12 3 21 11|5 10 5 21 10 21 10 15 14 15 14 21 19 21 19 10"),
  SEARCH("o 10 10 7|15 15 21 21"),
  PERSON("o 12 8 4|4 21 5 17 9 15 15 15 19 17 20 21"),
  CALENDAR("4 5 20 5 20 21 4 21 4 5|4 10 20 10|8 3 8 7|16 3 16 7|9 15 11 17 15 13"),
  IMPORT("12 3 12 15|7 10 12 15 17 10|4 16 4 21 20 21 20 16"),
  YEN("o 12 12 10|8 6 12 12 16 6|12 12 12 18|9 12 15 12|9 15 15 15"),
  TAG("3 3 12 3 21 12 12 21 3 12 3 3|o 8 8 1"),
  CHART("4 3 4 21 21 21|9 17 9 12|14 17 14 6|19 17 19 10"),
  SHIELD("12 2 20 5 20 13 17 18 12 22 7 18 4 13 4 5 12 2|9 12 11 14 15 9"),
  TERMINAL("3 4 21 4 21 20 3 20 3 4|7 9 10 12 7 15|13 15 17 15"),
  SLIDERS("3 7 13 7|19 7 21 7|o 16 7 3|3 17 5 17|11 17 21 17|o 8 17 3"),
  DOCUMENT("5 2 14 2 19 7 19 22 5 22 5 2|14 2 14 7 19 7|9 13 15 13|9 17 15 17"),
  TRAY("3 13 6 5 18 5 21 13 21 20 3 20 3 13 8 13 10 16 14 16 16 13 21 13"),
  INFO("o 12 12 10|12 11 12 17|12 7 12 8"),
  DONE("o 12 12 10|7 12 11 16 17 9"),
  WARNING("12 3 22 21 2 21 12 3|12 10 12 14|12 17 12 18"),
  STOP("o 12 12 10|9 9 15 15|15 9 9 15"),
  LOCK("5 11 19 11 19 21 5 21 5 11|8 11 8 6 10 3 14 3 16 6 16 11"),
  NEXT("9 5 16 12 9 19");

  private static final float GRID = 24;

  private final String strokes;

  Icon(String strokes) {
    this.strokes = strokes;
  }

  public void draw(GC gc, int x, int y, int size, Palette ink) {
    float unit = size / GRID;
    Path path = new Path(gc.getDevice());
    for (String stroke : strokes.split("\\|")) {
      int[] at =
          Stream.of(stroke.replace("o ", "").split(" ")).mapToInt(Integer::parseInt).toArray();
      if (stroke.startsWith("o")) {
        float radius = at[2] * unit;
        path.moveTo(x + at[0] * unit + radius, y + at[1] * unit);
        path.addArc(
            x + at[0] * unit - radius, y + at[1] * unit - radius, 2 * radius, 2 * radius, 0, 360);
        continue;
      }
      path.moveTo(x + at[0] * unit, y + at[1] * unit);
      for (int i = 2; i < at.length; i += 2) {
        path.lineTo(x + at[i] * unit, y + at[i + 1] * unit);
      }
    }
    gc.setAntialias(SWT.ON);
    gc.setForeground(ink.color());
    gc.setLineAttributes(
        new LineAttributes(Math.max(1.5f, 1.4f * unit), SWT.CAP_ROUND, SWT.JOIN_ROUND));
    gc.drawPath(path);
    gc.setLineAttributes(new LineAttributes(1));
    path.dispose();
  }

  /** The icon as a control of its own, in a grid. */
  public Control in(Composite parent, int size, Palette ink) {
    Canvas canvas = new Canvas(parent, SWT.NO_FOCUS);
    canvas.setBackground(parent.getBackground());
    canvas.setLayoutData(new GridData(size + 2, size + 2));
    canvas.addPaintListener(event -> draw(event.gc, 1, 1, size, ink));
    return canvas;
  }
}
