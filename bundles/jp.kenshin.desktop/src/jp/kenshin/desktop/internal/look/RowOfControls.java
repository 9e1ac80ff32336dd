package jp.kenshin.desktop.internal.look;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * Lays out however many controls there are side by side, centred on one line. It reads their {@link
 * GridData}, so that the same control can stand in a row or in a grid.
 */
final class RowOfControls extends Layout {
  private static final int SPACING = 8;

  @Override
  protected Point computeSize(@Nullable Composite row, int width, int height, boolean flush) {
    Collection<Point> sizes = sizes(Objects.requireNonNull(row), width).values();
    return new Point(
        Math.max(1, sizes.stream().mapToInt(size -> size.x + SPACING).sum() - SPACING),
        sizes.stream().mapToInt(size -> size.y).max().orElse(1));
  }

  @Override
  protected void layout(@Nullable Composite row, boolean flush) {
    Rectangle area = Objects.requireNonNull(row).getClientArea();
    int x = area.x;
    for (Map.Entry<Control, Point> each : sizes(row, area.width).entrySet()) {
      Point size = each.getValue();
      each.getKey().setBounds(x, area.y + (area.height - size.y) / 2, size.x, size.y);
      x += size.x + SPACING;
    }
  }

  /** Those that grab share what the others leave of the width. */
  private static Map<Control, Point> sizes(Composite row, int width) {
    Map<Control, Point> sizes = new LinkedHashMap<>();
    Stream.of(row.getChildren())
        .filter(child -> !data(child).exclude)
        .forEach(child -> sizes.put(child, size(child, data(child).widthHint)));
    List<Control> grabbing =
        sizes.keySet().stream().filter(child -> data(child).grabExcessHorizontalSpace).toList();
    if (width != SWT.DEFAULT && !grabbing.isEmpty()) {
      int taken =
          sizes.entrySet().stream()
              .mapToInt(
                  each -> SPACING + (grabbing.contains(each.getKey()) ? 0 : each.getValue().x))
              .sum();
      int share = Math.max(20, (width + SPACING - taken) / grabbing.size());
      grabbing.forEach(child -> sizes.put(child, new Point(share, size(child, share).y)));
    }
    return sizes;
  }

  private static Point size(Control child, int width) {
    return child.computeSize(width, data(child).heightHint, true);
  }

  private static GridData data(Control child) {
    return child.getLayoutData() instanceof GridData given ? given : new GridData();
  }
}
