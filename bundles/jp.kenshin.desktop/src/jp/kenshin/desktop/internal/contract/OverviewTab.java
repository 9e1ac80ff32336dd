package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.desktop.internal.chart.MonthBars;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Palette;
import jp.kenshin.desktop.internal.look.Scroller;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.TextLink;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.widget.EmptyState;
import jp.kenshin.desktop.internal.widget.Facts;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.Tile;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.rating.Demand;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.InvoiceStore;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.receivables.Statements;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** What a clerk wants in front of them when the customer rings. */
@Creatable
public final class OverviewTab {
  private static final int MONTHS = 13;

  private record Picture(
      Contract contract,
      List<Contracts.Detail> details,
      List<Contract> sites,
      Account account,
      List<Invoice> bills) {}

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Contracts contracts;
  @Inject private Statements statements;
  @Inject private Invoices invoices;
  @Inject private CorrectionErrand correction;

  void build(Composite parent, String id, Consumer<String> turnTo) {
    Live.in(
        parent,
        desk,
        caller -> read(caller, id),
        picture -> {
          tiles(Ui.evenGrid(parent, 4), picture, turnTo);
          Composite below = Ui.fill(Ui.evenGrid(parent, 2));
          details(Ui.fill(Ui.card(below)), picture);
          charts(Ui.column(below), picture.bills());
        });
  }

  private Picture read(Caller caller, String id) {
    Contract contract = contracts.get(caller, id);
    List<Invoice> bills =
        invoices.history(caller, id).toList().stream()
            .filter(InvoiceStore.Standing::isCurrent)
            .map(InvoiceStore.Standing::invoice)
            .toList();
    return new Picture(
        contract,
        contracts.details(caller, id).toList(),
        contracts.ofCustomer(caller, contract.customerId()),
        statements.account(caller, id),
        bills.subList(Math.max(0, bills.size() - MONTHS), bills.size()));
  }

  private void tiles(Composite row, Picture picture, Consumer<String> turnTo) {
    Account account = picture.account();
    Yen overdue = account.overdueTotal(desk.today());
    Optional<Invoice> latest = picture.bills().stream().reduce((earlier, later) -> later);
    new Tile(
            row,
            Text.of("最新の請求", "Latest bill"),
            () -> latest.ifPresent(invoice -> navigator.invoice(invoice.number())))
        .show(
            latest.map(invoice -> Words.yen(invoice.total())).orElse(Text.plain("–")),
            latest
                .map(
                    invoice ->
                        Words.dotted(
                            Words.month(invoice.billMonth()),
                            Text.plain(invoice.totals().kwh().toString())))
                .orElse(Text.of("まだありません", "none yet")),
            Palette.INK);
    new Tile(row, Text.of("残高", "Balance"), () -> turnTo.accept("ledger"))
        .show(
            Words.yen(account.balance()),
            account.balance().isNegative()
                ? Text.of("過入金", "in credit")
                : Words.counted(account.debts().size(), "件の未払", "open debt"),
            Palette.INK);
    new Tile(row, Text.of("延滞", "Overdue"), () -> turnTo.accept("ledger"))
        .show(
            Words.yen(overdue),
            account.overdue(desk.today()).stream()
                .findFirst()
                .map(debt -> Words.counted(debt.daysOverdue(desk.today()), "日経過", "day"))
                .orElse(Text.of("なし", "nothing")),
            overdue.isZero() ? Palette.INK : Palette.BAD);
    new Tile(row, Text.of("保証金", "Deposit"), () -> turnTo.accept("deposit"))
        .show(Words.yen(account.deposit()), Text.of("預り残高", "held for the customer"), Palette.INK);
  }

  private void details(Composite card, Picture picture) {
    Composite head = Ui.row(card);
    Ui.paragraph(head, Text.of("契約内容", "Details"), Style.HEADING);
    new TextLink(
        head,
        Text.of("誤りを訂正…", "Correct a mistake…"),
        () -> correction.open(picture.contract().id()));
    Composite body = new Scroller(card).body();
    Composite grid = Ui.grid(body, 2, 20, 4);
    for (Contracts.Detail detail : picture.details()) {
      if (!detail.value().isEmpty()) {
        Facts.line(
            grid, Words.capitalised(detail.field()), Cell.of(detail.field(), detail.value()));
      }
    }
    for (Contract site : picture.sites()) {
      if (!site.id().equals(picture.contract().id())) {
        Ui.label(grid, Text.of("同じお客さまの契約", "Same customer"), Style.QUIET);
        new TextLink(
            grid,
            Text.plain(site.id() + "  " + site.latest().plan()),
            () -> navigator.contract(site.id()));
      }
    }
  }

  private static void charts(Composite column, List<Invoice> bills) {
    if (bills.isEmpty()) {
      EmptyState.of(
          Ui.fill(Ui.card(column)),
          Icon.CHART,
          Text.of("最初の請求を発行すると、ここにグラフが出ます。", "Charts appear here with the first bill."));
      return;
    }
    chart(
        column,
        Text.of("月々の請求（円）", "Monthly bills (yen)"),
        bills,
        bill ->
            new MonthBars.Bar(
                bill.billMonth(),
                bill.total().value(),
                OptionalLong.empty(),
                Words.yen(bill.total())));
    List<Invoice> measured = bills.stream().filter(bill -> bill.totals().demand() != null).toList();
    if (measured.isEmpty()) {
      chart(
          column,
          Text.of("使用量（kWh）", "Usage (kWh)"),
          bills,
          bill ->
              new MonthBars.Bar(
                  bill.billMonth(),
                  bill.totals().kwh().value(),
                  OptionalLong.empty(),
                  Text.plain(bill.totals().kwh().toString())));
    } else {
      chart(
          column,
          Text.of("最大需要電力と契約電力（kW）", "Maximum demand, and contract power (kW)"),
          measured,
          OverviewTab::demand);
    }
  }

  private static MonthBars.Bar demand(Invoice bill) {
    Demand demand = Objects.requireNonNull(bill.totals().demand());
    return new MonthBars.Bar(
        bill.billMonth(),
        demand.maximum().value(),
        OptionalLong.of(demand.contractPower().value()),
        Text.of("最大 {0}、契約 {1}", "{0} of {1}", demand.maximum(), demand.contractPower()));
  }

  private static void chart(
      Composite column, Text title, List<Invoice> bills, Function<Invoice, MonthBars.Bar> bar) {
    new MonthBars(Ui.fill(Ui.card(column, title)), title, bills.stream().map(bar).toList());
  }
}
