package jp.kenshin.desktop.internal.month;

import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.desk.Navigator;
import jp.kenshin.desktop.internal.desk.Place;
import jp.kenshin.desktop.internal.errands.BillingErrands;
import jp.kenshin.desktop.internal.errands.EntryErrands;
import jp.kenshin.desktop.internal.look.Banner;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.widget.Lead;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.books.Closing;
import jp.kenshin.office.books.Closings;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.intake.LoggedImport;
import jp.kenshin.office.invoices.Hold;
import jp.kenshin.office.invoices.Invoice;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.metering.ReadingIntake;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** The steps that make and correct invoices, and the one that closes the books. */
@Creatable
public final class BillingSteps {
  private static final Field TO_CLOSE =
      Field.of("month", "締める会計月", "Accounting month to close", FieldType.MONTH).required();

  @Inject private Desk desk;
  @Inject private Navigator navigator;
  @Inject private Wizards wizards;
  @Inject private BillingErrands errands;
  @Inject private EntryErrands entries;
  @Inject private Billing billing;
  @Inject private Invoices invoices;
  @Inject private Imports imports;
  @Inject private Closings closings;

  void issue(Composite parent, Supplier<YearMonth> month, Consumer<String> turnTo) {
    Composite row = Ui.evenGrid(parent, 4);
    MonthTiles tiles = new MonthTiles(row, turnTo);
    Live.follow(
        row,
        desk,
        new Banner(parent),
        caller -> billing.overview(caller, month.get()),
        tiles::show);
    ListingTable<Invoice> table =
        new ListingTable<Invoice>(parent, desk)
            .titled(Text.of("発行済みの請求書", "Invoices issued"))
            .without("contract_id", "bill_month", "tariff_version", "plan")
            .whenEmpty(
                Icon.DOCUMENT,
                Text.of(
                    "この月の請求書はまだありません。まず試算してください。",
                    "This month has no invoices yet. Begin with a dry run."))
            .linking("invoice_no", invoice -> navigator.invoice(invoice.number()))
            .of(caller -> invoices.current(caller, month.get()));
    Ui.primary(
        table.bar(),
        Text.of("試算して発行…", "Dry run and issue…"),
        () -> wizards.open(errands.bill(month.get())));
  }

  void review(Composite parent, Supplier<YearMonth> month) {
    new ListingTable<Hold>(parent, desk)
        .titled(
            Text.of("保留: 足りないものを入れて、もう一度発行します", "Held: supply what is missing, then issue again"))
        .action(Text.of("足りないものを入れる", "Supply it"), this::supply)
        .without("bill_month")
        .whenEmpty(Icon.DONE, Text.of("保留はありません。", "Nothing is held."))
        .linking("contract_id", hold -> navigator.contract(hold.contractId()))
        .of(caller -> invoices.held(caller, month.get()));
    Composite below = Ui.fill(Ui.evenGrid(parent, 2));
    new ListingTable<Invoices.Flagged>(below, desk)
        .titled(Text.of("要確認", "Flagged"))
        .action(
            Text.of("確認済みにする", "Mark as reviewed"),
            one -> wizards.open(errands.review(one.invoice().number())))
        .without("contract_id", "bill_month")
        .whenEmpty(Icon.DONE, Text.of("要確認の請求はありません。", "Nothing is flagged."))
        .linking("invoice_no", one -> navigator.invoice(one.invoice().number()))
        .of(caller -> invoices.flagged(caller, month.get()));
    new ListingTable<ContractSummary>(below, desk)
        .titled(Text.of("検針値待ち", "Waiting for a reading"))
        .action(
            Text.of("検針値を入力…", "Enter the reading…"),
            one ->
                entries.enter(
                    "readings",
                    Values.of(
                        CommonFields.SUPPLY_POINT.name(),
                        one.supplyPoint(),
                        ReadingIntake.BILL_MONTH.name(),
                        month.get().toString())))
        .without("supply_point", "plan", "start", "end", "payment", "customer_id")
        .whenEmpty(Icon.DONE, Text.of("検針値はそろっています。", "Every reading is in."))
        .linking("contract_id", one -> navigator.contract(one.id()))
        .of(caller -> billing.waiting(caller, month.get()));
  }

  void rebill(Composite parent, Supplier<YearMonth> month) {
    Composite buttons =
        Lead.of(
            parent,
            Text.of(
                "検針値・単価・契約を訂正したら再計算します。元の請求書はそのまま残り、入金は引き継がれます。",
                "After a reading, a rate or a contract was corrected, rebill. The original invoice stays readable, and its payments carry over."));
    Ui.primary(
        buttons,
        Text.of("差額を調べる…", "Find the differences…"),
        () -> wizards.open(errands.rebill(month.get(), "")));
    new ListingTable<LoggedImport>(parent, desk)
        .titled(Text.of("最近の取込と訂正", "Recent imports and corrections"))
        .of(imports::log);
  }

  void close(Composite parent) {
    Composite buttons =
        Lead.of(
            parent,
            Text.of(
                "締めた月には記帳できなくなり、その後の訂正は未締めの月に入ります。締めは元に戻せません。",
                "Nothing can be booked in a closed month; later corrections go to the open one. A closing cannot be undone."));
    Errand close =
        Errand.simple(
                Text.of("月次締め", "Close the month"),
                Text.of("締める", "Close the books"),
                (caller, given) -> closings.close(caller, given.month(TO_CLOSE)))
            .asking(TO_CLOSE)
            .paced(Errand.Pace.PREVIEWED);
    Ui.primary(
        buttons,
        Text.of("月を締める…", "Close a month…"),
        () -> wizards.open(close.from(TO_CLOSE, YearMonth.from(desk.today()).minusMonths(1))));
    new ListingTable<Closing>(parent, desk)
        .whenEmpty(Icon.LOCK, Text.of("締めた月はまだありません。", "No month has been closed yet."))
        .of(closings::list);
  }

  private void supply(Hold hold) {
    switch (hold.input()) {
      case USAGE -> navigator.turnTo(Place.IMPORT, "usage");
      case SPOT -> navigator.turnTo(Place.IMPORT, "spot");
      case RATE -> navigator.turnTo(Place.TARIFFS, "rates");
      case READING -> navigator.open(Place.CONTRACT, hold.contractId(), "readings");
      case CONTRACT -> navigator.contract(hold.contractId());
      case TARIFF -> navigator.open(Place.TARIFFS);
    }
  }
}
