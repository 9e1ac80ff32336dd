package jp.kenshin.desktop.internal.search;

import jakarta.inject.Inject;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.WorkflowErrands;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.ContractSummary;

/** Every contract, or those that the search box finds. */
public final class CustomersScreen extends Screen {
  static final String AGAIN = "again";
  static final String RESULTS = "results";

  @Inject private Search search;
  @Inject private WorkflowErrands workflows;

  @Override
  protected void build(Page page) {
    title(page);
    Ui.primary(page.actions(), Text.of("新規申込…", "New application…"), workflows::newApplication);
    ListingTable<ContractSummary> table =
        new ListingTable<ContractSummary>(page.body(), desk)
            .without("customer_id", "reading_day")
            .whenEmpty(
                Icon.SEARCH,
                Text.of(
                    "該当する契約はありません。氏名の一部やカナでも探せます。",
                    "No contract was found. Try a part of the name, or its kana."))
            .tinted(
                row ->
                    row.end() != null && !desk.today().isBefore(row.end())
                        ? Palette.MUTED
                        : Palette.INK)
            .linking("contract_id", search::open)
            .of(search::find);
    // The keyboard stays in the search box while this screen comes to the front.
    onFocus(() -> {});
    onTurn(
        section -> {
          if (section.equals(RESULTS)) {
            table.focus();
          } else {
            title(page);
            table.reload();
          }
        });
  }

  private void title(Page page) {
    page.title(
        Place.CUSTOMERS,
        search.words().isEmpty()
            ? Text.of(
                "すべての契約です。上の検索欄で絞り込めます。", "Every contract. The search box above narrows them down.")
            : Text.of("「{0}」の検索結果", "Results for \"{0}\"", search.words()));
  }
}
