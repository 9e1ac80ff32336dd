package jp.kenshin.office.metering;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.supply.Area;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.LoggedImport;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.reference.SpotMonths;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows a contract's readings and usage, and the file that each figure came from. */
@Component(service = Metering.class)
public final class Metering {
  /** A figure, and the import that gave it. */
  public record Origin(Text figure, Days days, LoggedImport source) {}

  private static final Columns<Reading> READINGS =
      Columns.of(Reading.class)
          .text("supply_point", "供給地点特定番号", "Supply point", reading -> reading.point().number())
          .date("from", "開始日", "From", reading -> reading.days().first())
          .date("to", "終了日", "To", reading -> reading.days().last())
          .month("bill_month", "請求月", "Bill month", Reading::billMonth)
          .decimal("kwh", "使用量 kWh", "kWh", reading -> reading.figures().kwh())
          .decimal("max_kw", "最大需要 kW", "Max kW", reading -> reading.figures().maxKw())
          .decimal("power_factor", "力率", "Power factor", reading -> reading.figures().powerFactor())
          .number("import_no", "取込番号", "Import", Reading::importId);
  private static final Columns<Origin> ORIGINS =
      Columns.of(Origin.class)
          .words("figure", "値", "Figure", Origin::figure)
          .date("from", "開始日", "From", origin -> origin.days().first())
          .date("to", "終了日", "To", origin -> origin.days().last())
          .number("import_no", "取込番号", "Import", origin -> origin.source().id())
          .cell("at", "日時", "Time", Cell.Kind.TEXT, origin -> Cell.moment(origin.source().at()))
          .text("user", "担当者", "User", origin -> origin.source().user())
          .text("source", "ファイル", "File", origin -> origin.source().source());

  private final Office office;

  @Activate
  public Metering(@Reference Office office) {
    this.office = office;
  }

  /** Every reading at a contract's supply point, oldest first. */
  public Listing<Reading> readings(Caller caller, String contractId) {
    return READINGS.list(
        office.<List<Reading>>read(
            caller,
            tx -> tx.store(ReadingStore.class).all(List.of(pointOf(tx, caller, contractId)))));
  }

  /** Usage in Wh. */
  public HalfHours halfHours(Caller caller, String contractId, Days days) {
    return office.read(
        caller, tx -> tx.store(UsageStore.class).halfHours(pointOf(tx, caller, contractId), days));
  }

  /** Market prices in sen per kWh. */
  public HalfHours spot(Caller caller, Area area, Days days) {
    return SpotMonths.from(office, caller).senPerKwh(area, days);
  }

  /** The imports behind a bill month's inputs, in the order in which they overrode each other. */
  public Listing<Origin> origins(Caller caller, String contractId, YearMonth month) {
    return ORIGINS.list(
        office.<List<Origin>>read(
            caller,
            tx -> new Origins(tx).of(new ContractBook(tx, caller).require(contractId), month)));
  }

  public Outcome removeReading(Caller caller, SupplyPoint point, LocalDate first) {
    return office.write(
        caller,
        Action.of("reading remove", point.number()).detailed(first.toString()),
        tx -> {
          ReadingStore store = tx.store(ReadingStore.class);
          List<Reading> found =
              store.all(List.of(point)).stream()
                  .filter(reading -> reading.days().first().equals(first))
                  .toList();
          if (found.isEmpty()) {
            throw Refusal.of(
                "{0} に {1} から始まる検針値はありません（一覧は readings）",
                "{0} has no reading from {1}; the command readings lists them", point, first);
          }
          store.remove(found, caller.user());
          return Outcome.of(
              "検針値 {0} を削除しました。請求済みなら rebill で訂正してください",
              "Removed the reading of {0}; if it was billed, rebill that month",
              found.get(0).days());
        });
  }

  private static SupplyPoint pointOf(Transaction tx, Caller caller, String contractId) {
    return new ContractBook(tx, caller).require(contractId).supplyPoint();
  }
}
