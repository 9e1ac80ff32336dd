package jp.kenshin.desktop.internal.contract;

import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.YearMonth;
import jp.kenshin.desktop.internal.chart.HeatMap;
import jp.kenshin.desktop.internal.chart.LoadAndPrice;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.EntryErrands;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.look.Style;
import jp.kenshin.desktop.internal.look.Ui;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.EmptyState;
import jp.kenshin.desktop.internal.widget.Live;
import jp.kenshin.desktop.internal.widget.MonthPicker;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractEvent;
import jp.kenshin.office.contracts.Contracts;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.metering.Metering;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingIntake;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** What the meter said: its half-hours as pictures, and its readings and events as tables. */
@Creatable
public final class MeterTabs {
  private record Series(Days days, HalfHours usage, HalfHours spot) {}

  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private EntryErrands entries;
  @Inject private Contracts contracts;
  @Inject private Metering metering;

  void usage(Composite parent, String id) {
    Live.once(
        parent,
        desk,
        caller ->
            Lists.newestFirst(metering.readings(caller, id)).rows().page(0, 1).stream()
                .map(latest -> YearMonth.from(latest.days().first()))
                .findFirst()
                .orElse(YearMonth.from(caller.today()).minusMonths(1)),
        first -> {
          MonthPicker month = new MonthPicker(Ui.row(parent), first, desk::changed);
          Composite region = Ui.column(parent);
          Live.in(
              region,
              desk,
              caller -> series(caller, id, Days.of(month.month())),
              series -> draw(region, series));
        });
  }

  void readings(Composite parent, String id) {

    new ListingTable<Reading>(parent, desk)
        .titled(Text.of("検針値", "Readings"))
        .action(Text.of("出どころ", "Where from?"), reading -> origins(id, reading))
        .action(Text.of("訂正…", "Correct…"), reading -> correct(id, reading))
        .action(Text.of("削除…", "Remove…"), this::remove)
        .button(
            Text.of("検針値を入力…", "Enter a reading…"),
            () -> entries.enter("readings", caller -> next(caller, id)))
        .onOpen(reading -> correct(id, reading))
        .without("supply_point")
        .whenEmpty(Icon.TRAY, Text.of("検針値はまだありません。", "There is no reading yet."))
        .tall(260)
        .of(caller -> Lists.newestFirst(metering.readings(caller, id)));
    Text withdraw = Text.of("事象を取り下げる", "Withdraw the event");
    new ListingTable<ContractEvent>(parent, desk)
        .titled(Text.of("料金に関わる事象", "Events that affect the bill"))
        .action(
            Text.of("取り下げる…", "Withdraw…"),
            event ->
                wizards.open(
                    Errand.simple(
                        withdraw,
                        Asked.SAVE,
                        (caller, given) -> contracts.withdrawEvent(caller, id, event.number()))))
        .button(Text.of("事象を記録…", "Record an event…"), () -> entries.event(id))
        .without("contract_id")
        .whenEmpty(
            Icon.CALENDAR,
            Text.of("供給停止や使用制限などの記録はありません。", "No suspension, curtailment or the like is recorded."))
        .of(caller -> contracts.events(caller, id));
  }

  /** Days that are not over yet are left out, as they are no gap. */
  private Series series(Caller caller, String id, Days month) {
    boolean isRunning = month.contains(caller.today()) && caller.today().isAfter(month.first());
    Days days = isRunning ? Days.until(month.first(), caller.today()) : month;
    return new Series(
        days,
        metering.halfHours(caller, id, days),
        metering.spot(caller, contracts.get(caller, id).area(), days));
  }

  private static void draw(Composite region, Series series) {
    if (!series.usage().hasAny(series.days())) {
      EmptyState.of(
          Ui.fill(Ui.card(region)),
          Icon.CHART,
          Text.of(
              "この月の30分値はありません。検針値だけで請求する契約では、それで問題ありません。",
              "This month has no half-hours. That is fine for a contract that is billed on its readings."));
      return;
    }
    Text usage = Text.of("30分ごとの使用量", "Usage by half-hour");
    Composite card = Ui.fill(Ui.card(region));
    Composite head = heading(card, usage);
    Ui.label(head, new HeatMap(card, usage, series.days(), series.usage()).legend(), Style.CAPTION);
    if (series.spot().hasAny(series.days())) {
      Text market = Text.of("市場価格と使用量", "Spot price against load");
      Composite second = Ui.fill(Ui.card(region));
      Ui.label(heading(second, market), LoadAndPrice.LEGEND, Style.CAPTION);
      new LoadAndPrice(second, market, series.days(), series.usage(), series.spot());
    }
  }

  private static Composite heading(Composite card, Text title) {
    Composite head = Ui.row(card);
    Ui.paragraph(head, title, Style.HEADING);
    return head;
  }

  /** The next reading begins where the last one ended. */
  private Values next(Caller caller, String id) {
    Contract contract = contracts.get(caller, id);
    LocalDate from =
        metering.readings(caller, id).toList().stream()
            .map(reading -> reading.days().closing())
            .reduce((earlier, later) -> later)
            .orElse(contract.start());
    return Values.of(
        CommonFields.SUPPLY_POINT.name(),
        contract.row(from).text(CommonFields.SUPPLY_POINT),
        ReadingIntake.FROM.name(),
        from.toString());
  }

  private void correct(String id, Reading opened) {
    entries.correct(
        "readings",
        opened.row(),
        caller -> Asked.stillAmong(opened, metering.readings(caller, id)));
  }

  private void remove(Reading reading) {
    wizards.open(
        Errand.simple(
            Text.of("検針値を削除する", "Remove the reading"),
            Text.of("削除する", "Remove"),
            (caller, given) ->
                metering.removeReading(caller, reading.point(), reading.days().first())));
  }

  private void origins(String id, Reading reading) {
    Text title =
        Text.of(
            "{0}分の数値の出どころ",
            "Where the figures for {0} came from", Words.month(reading.billMonth()));
    wizards.open(
        Errand.listing(title, caller -> metering.origins(caller, id, reading.billMonth())));
  }
}
