package jp.kenshin.desktop.internal.month;

import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.function.Supplier;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.imports.ImportPanel;
import jp.kenshin.desktop.internal.money.MatchingPanel;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.MonthPicker;
import jp.kenshin.desktop.internal.widget.Page;
import jp.kenshin.desktop.internal.widget.Screen;
import jp.kenshin.desktop.internal.widget.Tabs;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;

/** The steps of a month, in the order in which they are taken. */
public final class MonthScreen extends Screen {
  @Inject private Billing billing;
  @Inject private ImportPanel imports;
  @Inject private BillingSteps bills;
  @Inject private SendingSteps sending;
  @Inject private MatchingPanel matching;

  @Override
  protected void build(Page page) {
    page.title(
        Place.MONTH,
        Text.of(
            "左から順に進めます。どの手順も、やり直して二重になることはありません。",
            "Work from left to right. Repeating a step never does anything twice."));
    MonthPicker picker =
        new MonthPicker(page.actions(), YearMonth.from(desk.today()), desk::changed);
    // Importing the next month's readings moves the run on to that month.
    Live.follow(page.body(), desk, page.banner(), billing::workingMonth, picker::suggest);
    Supplier<YearMonth> month = picker::month;
    Tabs tabs = tabs(page.body());
    tabs.add(
            "import",
            Text.of("1 取込", "1 Import"),
            parent -> imports.build(parent).accept("readings"))
        .add(
            "bill",
            Text.of("2 試算・発行", "2 Dry run, issue"),
            parent -> bills.issue(parent, month, tabs::select))
        .add("review", Text.of("3 保留・要確認", "3 Review"), parent -> bills.review(parent, month))
        .add(
            "documents",
            Text.of("4 請求書の送付", "4 Documents"),
            parent -> sending.documents(parent, month))
        .add("debit", Text.of("5 口座振替", "5 Debit file"), parent -> sending.debits(parent, month))
        .add("bank", Text.of("6 入金消込", "6 Bank results"), matching::build)
        .add("rebill", Text.of("7 訂正", "7 Rebill"), parent -> bills.rebill(parent, month))
        .add("close", Text.of("8 月次締め", "8 Close"), bills::close);
  }
}
