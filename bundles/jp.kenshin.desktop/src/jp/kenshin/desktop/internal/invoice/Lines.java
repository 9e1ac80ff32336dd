package jp.kenshin.desktop.internal.invoice;

import java.util.stream.Stream;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.InvoiceLine;
import jp.kenshin.office.invoices.InvoiceView;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Listing;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** An invoice's lines, set out so that no arithmetic is cut off as it would be in a table. */
final class Lines {
  private Lines() {}

  static void explained(Composite card, InvoiceView view) {
    Composite grid = Ui.grid(card, 4, 20, 5);
    Stream.of(Text.of("項目", "Item"), Text.of("計算", "Arithmetic"), Text.of("条項", "Clause"))
        .forEach(header -> Ui.label(grid, header, Style.CAPTION));
    right(grid, Text.of("金額（円）", "Yen"), Style.CAPTION);
    for (InvoiceLine line : view.explanation().lines()) {
      Ui.rule(grid);
      narrow(grid, line.label(), Style.BODY, 280);
      Composite working = Ui.grid(grid, 1, 0, 0);
      ((GridData) working.getLayoutData()).verticalAlignment = SWT.CENTER;
      Ui.paragraph(working, line.working(), Style.BODY);
      Ui.show(Ui.paragraph(working, line.note(), Style.CAPTION), !line.note().isEmpty());
      narrow(grid, line.clause(), Style.QUIET, 150);
      right(grid, Cell.number(line.amount().decimal()), Style.BODY);
    }
    Ui.rule(grid);
    Ui.label(grid, Text.of("合計", "Total"), Style.HEADING);
    ((GridData) Ui.paragraph(grid, Text.join("\n", view.footing()), Style.QUIET).getLayoutData())
            .horizontalSpan =
        2;
    right(grid, Words.yen(view.invoice().total()), Style.HEADING);
    view.explanation().notes().forEach(note -> Ui.paragraph(card, note, Style.CAPTION));
  }

  static <T> void changes(Composite card, Listing<T> changes) {
    Composite grid = Ui.grid(card, changes.columns().size(), 32, 4);
    changes.columns().forEach(column -> cell(grid, column.kind(), column, Style.CAPTION));
    changes.forEachRow(
        cells -> {
          Ui.rule(grid);
          cells.forEach(cell -> cell(grid, cell.kind(), cell, Style.BODY));
        });
  }

  private static void cell(Composite grid, Cell.Kind kind, Labelled words, Style style) {
    if (kind == Cell.Kind.NUMBER) {
      right(grid, words, style);
    } else {
      Ui.paragraph(grid, words, style);
    }
  }

  private static void narrow(Composite grid, Labelled words, Style style, int widest) {
    Label label = Ui.paragraph(grid, words, style);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(Math.min(widest, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(label);
  }

  private static void right(Composite grid, Labelled words, Style style) {
    ((GridData) Ui.label(grid, words, style).getLayoutData()).horizontalAlignment = SWT.END;
  }
}
