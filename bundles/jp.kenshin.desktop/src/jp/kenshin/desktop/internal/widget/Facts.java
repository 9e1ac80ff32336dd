package jp.kenshin.desktop.internal.widget;

import java.util.List;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.office.listing.Fact;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Labelled values, one to a line, each with its arithmetic and clause beside it. */
public final class Facts {
  private Facts() {}

  public static void show(Composite parent, List<Fact> facts) {
    boolean hasBasis = facts.stream().anyMatch(fact -> !fact.basis().isEmpty());
    boolean isShort = facts.stream().allMatch(fact -> Ui.say(fact.value()).length() <= 24);
    Composite grid = Ui.grid(parent, hasBasis || isShort ? 3 : 2, 18, 5);
    for (Fact fact : facts) {
      if (grid.getChildren().length > 0) {
        Ui.rule(grid);
      }
      Label name = Ui.paragraph(grid, fact.label(), Style.QUIET);
      int width = Math.min(260, name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .hint(width, SWT.DEFAULT)
          .applyTo(name);
      Label value =
          isShort
              ? Ui.label(grid, fact.value(), Style.STRONG)
              : Ui.paragraph(grid, fact.value(), Style.STRONG);
      if (isShort) {
        ((GridData) value.getLayoutData()).horizontalAlignment = SWT.END;
      }
      if (hasBasis || isShort) {
        Ui.paragraph(grid, fact.basis(), Style.CAPTION);
      }
    }
  }

  /** A short line of a record, such as an address. */
  public static void line(Composite twoColumns, Labelled name, Labelled value) {
    ((GridData) Ui.label(twoColumns, name, Style.QUIET).getLayoutData()).verticalAlignment =
        SWT.BEGINNING;
    Ui.paragraph(twoColumns, value, Style.BODY);
  }
}
