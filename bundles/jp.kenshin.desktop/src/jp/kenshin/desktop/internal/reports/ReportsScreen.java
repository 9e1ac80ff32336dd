package jp.kenshin.desktop.internal.reports;

import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.form.Filter;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.books.Journal;
import jp.kenshin.office.books.Reports;
import jp.kenshin.office.books.Scope;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.ledger.Balance;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.receivables.Statements;
import jp.kenshin.office.tariffs.TariffStatus;
import jp.kenshin.office.tariffs.Tariffs;
import org.eclipse.swt.widgets.Composite;

/** One report at a time, for a run of days. Any of them can be exported. */
public final class ReportsScreen extends Screen {

  private static final Field BASIS =
      Field.choice(
              "basis",
              "売上を数える月",
              "A sale counts in",
              List.of(
                  Choice.of("BOOKED", "計上した月", "The month it was booked"),
                  Choice.of("BILL_MONTH", "請求月", "Its bill month")))
          .required();

  @Inject private Reports reports;
  @Inject private Journal journal;
  @Inject private Statements statements;
  @Inject private Tariffs tariffs;
  @Inject private Checks checks;

  /** A report's question. */
  private interface Query<T> {
    Listing<T> ask(Caller caller, Scope scope, Reports.Basis basis);
  }

  @Override
  protected void build(Page page) {
    page.title(
        Place.REPORTS,
        Text.of(
            "どの帳票も元帳の合計なので、互いに一致します。", "Every report is a sum of the ledger, so they all agree."));
    Ui.button(page.actions(), Text.of("影響を試算…", "What if…"), checks::simulate);
    Ui.button(page.actions(), Text.of("旧システムと照合…", "Shadow run…"), checks::shadow);
    Ui.primary(page.actions(), Text.of("帳簿を検証", "Verify the books"), checks::verify);
    tabs(page.body())
        .add("sales", Text.of("売上", "Sales"), parent -> report(parent, true, reports::sales))
        .add(
            "levies",
            Text.of("賦課金・補助", "Surcharge, subsidy"),
            parent -> report(parent, true, reports::levies))
        .add(
            "tax",
            Text.of("消費税", "Tax"),
            parent -> report(parent, false, (caller, scope, basis) -> reports.tax(caller, scope)))
        .add(
            "trial",
            Text.of("試算表", "Trial balance"),
            parent ->
                report(
                    parent, false, (caller, scope, basis) -> reports.trialBalance(caller, scope)))
        .add(
            "journal",
            Text.of("仕訳帳", "Journal"),
            parent -> report(parent, false, (caller, scope, basis) -> journal.lines(caller, scope)))
        .add("balances", Text.of("残高一覧", "Balances"), this::balances);
  }

  private <T> void report(Composite parent, boolean hasBasis, Query<T> query) {
    Live.once(
        parent,
        desk,
        caller -> tariffs.list(caller, true).toList(),
        sets -> filtered(parent, setField(sets), hasBasis, query));
  }

  private <T> void filtered(Composite parent, Field set, boolean hasBasis, Query<T> query) {
    Days month = Days.of(YearMonth.from(desk.today()));
    Values first =
        Values.of(
            Asked.FROM.name(),
            month.first().toString(),
            Asked.TO.name(),
            month.last().toString(),
            BASIS.name(),
            Reports.Basis.BOOKED.name());
    Filter filter =
        new Filter(
            parent,
            desk,
            hasBasis
                ? List.of(Asked.FROM, Asked.TO, set, BASIS)
                : List.of(Asked.FROM, Asked.TO, set),
            first);
    ListingTable<T> table =
        new ListingTable<T>(parent, desk)
            .whenEmpty(Icon.CHART, Text.of("この期間の記帳はありません。", "Nothing was booked on these days."))
            .of(
                caller -> {
                  Values values = filter.values();
                  return query.ask(
                      caller,
                      new Scope(Asked.days(values), values.textOr(set, "")),
                      Reports.Basis.valueOf(values.textOr(BASIS, Reports.Basis.BOOKED.name())));
                });
    filter.onChange(table::reload);
  }

  private void balances(Composite parent) {
    new ListingTable<Balance>(parent, desk)
        .whenEmpty(Icon.DONE, Text.of("残高のある契約はありません。", "No contract has a balance."))
        .linking(
            "contract_id", row -> navigator.open(Place.CONTRACT, row.head().contractId(), "ledger"))
        .of(caller -> statements.balances(caller, LedgerStore.Holding.ANYTHING));
  }

  private static Field setField(List<TariffStatus> sets) {
    return Field.choice(
        "set",
        "料金セット（空欄ならすべて）",
        "Tariff set (empty for all)",
        sets.stream()
            .map(
                one ->
                    new Choice(
                        one.set(),
                        one.name().isEmpty() ? Text.plain(one.set()) : one.name(),
                        List.of()))
            .toList());
  }
}
