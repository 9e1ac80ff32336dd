package jp.kenshin.desktop.internal.search;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Latest;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.look.TextBox;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.listing.Listing;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The one search box. Its results show on the customers' screen. */
@Creatable
@Singleton
public final class Search {
  public static final Text HINT =
      Text.of(
          "氏名・カナ・契約番号・供給地点番号・請求番号で検索（Ctrl+F）",
          "Search by name, kana, contract, supply point or invoice (Ctrl+F)");
  private static final int PAUSE_MILLIS = 150;

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Contracts contracts;
  private volatile String words = "";
  private Runnable focus = () -> {};
  private Runnable clear = () -> {};

  public TextBox box(Composite parent) {
    TextBox box =
        new TextBox(
            parent, Text.of("検索", "Search"), SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    Latest latest = new Latest(desk, box.control());
    box.onChange(
        () -> {
          words = box.get().strip();
          latest.afterPause(
              PAUSE_MILLIS, () -> navigator.turnTo(Place.CUSTOMERS, CustomersScreen.AGAIN));
        });
    box.onEnter(
        () ->
            latest.ask(
                caller -> find(caller).rows().page(0, 2),
                this::follow,
                refusal -> navigator.turnTo(Place.CUSTOMERS, CustomersScreen.AGAIN)));
    box.control()
        .addListener(
            SWT.KeyDown,
            key -> {
              if (key.keyCode == SWT.ARROW_DOWN) {
                key.doit = false;
                navigator.turnTo(Place.CUSTOMERS, CustomersScreen.RESULTS);
              }
            });
    focus = box::focus;
    clear =
        () -> {
          box.set("");
          // Emptying the box counts as typing, which would open the customers' screen.
          latest.forget();
        };
    return box;
  }

  public void focus() {
    focus.run();
  }

  /** Keeps a customer's name from the next user. */
  public void clear() {
    clear.run();
  }

  String words() {
    return words;
  }

  Listing<ContractSummary> find(Caller caller) {
    return contracts.search(caller, words);
  }

  /** Opens a contract, or its invoice if that is what was searched for. */
  void open(ContractSummary found) {
    InvoiceNumber.tryParse(Normalizer.normalize(words, Normalizer.Form.NFKC))
        .map(typed -> new InvoiceNumber(found.id(), typed.first(), typed.revision()))
        .ifPresentOrElse(navigator::invoice, () -> navigator.contract(found.id()));
  }

  private void follow(List<ContractSummary> first) {
    if (first.size() == 1) {
      open(first.get(0));
    } else {
      navigator.turnTo(Place.CUSTOMERS, CustomersScreen.AGAIN);
      navigator.turnTo(Place.CUSTOMERS, CustomersScreen.RESULTS);
    }
  }
}
