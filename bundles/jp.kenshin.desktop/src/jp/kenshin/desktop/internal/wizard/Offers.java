package jp.kenshin.desktop.internal.wizard;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import jp.kenshin.desktop.internal.look.Directions;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * Errands to choose from, of which some may not be possible now.
 *
 * @param state where things stand, shown under the title
 */
public record Offers(Text state, List<Offers.Offer> all) {
  /** An errand with a remark; for one that is not allowed, the reason with its clause. */
  public record Offer(Errand errand, boolean isAllowed, Text remark) {
    public static Offer open(Errand errand, Text remark) {
      return new Offer(errand, true, remark);
    }
  }

  public static Offers of(Text state, List<Errand> errands) {
    return new Offers(
        state, errands.stream().map(errand -> Offer.open(errand, Text.EMPTY)).toList());
  }

  /** What can be done comes first; what cannot is disabled, with the reason beside it. */
  void show(Composite parent, Consumer<Errand> choose) {
    Composite body = new Scroller(parent).body();
    Composite list = Ui.grid(Ui.card(body), 2, 16, 6);
    List<Offer> sorted =
        all.stream().sorted(Comparator.comparing(offer -> !offer.isAllowed())).toList();
    for (Offer offer : sorted) {
      Button button = Ui.button(list, offer.errand().title(), () -> choose.accept(offer.errand()));
      GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
      button.setEnabled(offer.isAllowed());
      Ui.paragraph(list, Directions.addedTo(offer.remark()), Style.CAPTION);
    }
    Ui.relayout(body);
    list.setFocus();
  }
}
