package jp.kenshin.desktop.internal.tariffs;

import jakarta.inject.Inject;
import java.time.YearMonth;
import jp.kenshin.desktop.internal.desk.Desk;
import jp.kenshin.desktop.internal.errands.Asked;
import jp.kenshin.desktop.internal.errands.EntryErrands;
import jp.kenshin.desktop.internal.look.Icon;
import jp.kenshin.desktop.internal.table.ListingTable;
import jp.kenshin.desktop.internal.table.Lists;
import jp.kenshin.desktop.internal.widget.MonthPicker;
import jp.kenshin.desktop.internal.widget.Words;
import jp.kenshin.desktop.internal.wizard.Errand;
import jp.kenshin.desktop.internal.wizard.Wizards;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rate.Rate;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.billing.Billing;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Imports;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.reference.Catalogue;
import jp.kenshin.office.reference.ImportedRate;
import jp.kenshin.office.reference.RateIntake;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Composite;

/** The rates that a month still lacks, and those that are known. */
@Creatable
public final class RatesTab {
  private static final String KIND = "rates";

  @Inject private Desk desk;
  @Inject private Wizards wizards;
  @Inject private EntryErrands entries;
  @Inject private Catalogue catalogue;
  @Inject private Billing billing;
  @Inject private Imports imports;

  void build(Composite parent) {
    ListingTable<Catalogue.Gap> gaps =
        new ListingTable<Catalogue.Gap>(parent, desk)
            .titled(Text.of("請求に足りない単価", "Rates that a month's bills still need"));
    MonthPicker month = new MonthPicker(gaps.bar(), YearMonth.from(desk.today()), gaps::reload);
    desk.jobs().ask(parent, billing::workingMonth, month::suggest, refusal -> gaps.reload());
    gaps.action(Text.of("入力…", "Supply…"), this::supply)
        .onOpen(this::supply)
        .whenEmpty(
            Icon.DONE, Text.of("この月の単価はそろっています。", "This month has every rate that it needs."))
        .of(caller -> catalogue.gaps(caller, month.month()));

    new ListingTable<ImportedRate>(parent, desk)
        .titled(Text.of("登録済みの単価", "Known rates"))
        .action(Text.of("訂正…", "Correct…"), this::correct)
        .action(Text.of("削除…", "Remove…"), rate -> rate.importId() != 0, this::remove)
        .button(Text.of("単価を入力…", "Enter a rate…"), () -> entries.enter(KIND, Values.NONE))
        .onOpen(this::correct)
        .tall(240)
        .of(this::named);
  }

  /** The gap's own row says which months the rate is for, as a fuel price averages three. */
  private void supply(Catalogue.Gap gap) {
    entries.enter(KIND, caller -> Lists.row(catalogue.gaps(caller, gap.month()), gap));
  }

  private void correct(ImportedRate opened) {
    entries.correct(
        KIND, row(opened.rate()), caller -> Asked.stillAmong(opened, catalogue.rates(caller)));
  }

  private void remove(ImportedRate rate) {
    wizards.open(
        Errand.simple(
            Text.of("単価を削除する", "Remove the rate"),
            Text.of("削除する", "Remove"),
            (caller, given) -> catalogue.removeRate(caller, rate.rate().name(), row(rate.rate()))));
  }

  private static Values row(Rate rate) {
    return Values.of(
        "rate",
        rate.name(),
        CommonFields.AREA.name(),
        Cell.coded(rate.area()).plainIn(Language.EN),
        CommonFields.VOLTAGE.name(),
        Cell.coded(rate.voltage()).plainIn(Language.EN),
        RateIntake.FROM.name(),
        rate.from().toString(),
        RateIntake.TO.name(),
        rate.to().toString(),
        RateIntake.VALUE.name(),
        rate.value().toPlainString());
  }

  private Listing<ImportedRate> named(Caller caller) {
    Field names = imports.fields(imports.intake(KIND).orElseThrow()).get(0);
    return Lists.worded(
        catalogue.rates(caller),
        names.name(),
        rate -> Words.capitalised(Cell.of(names, rate.rate().name())));
  }
}
