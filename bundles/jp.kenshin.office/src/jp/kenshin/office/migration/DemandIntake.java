package jp.kenshin.office.migration;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.ReadingIntake;
import jp.kenshin.office.metering.ReadingStore;
import org.osgi.service.component.annotations.Component;

/**
 * Takes in the maximum demand of months that another system or supplier billed. Each becomes a
 * reading, which is where rating looks for the last twelve months' peak.
 */
@Component
public final class DemandIntake implements Intake {
  private static final Field MAX_KW = ReadingIntake.MAX_KW.required();

  @Override
  public String kind() {
    return "demand";
  }

  @Override
  public Text label() {
    return Text.of("最大需要電力の履歴", "Demand history");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(CommonFields.CONTRACT, CommonFields.MONTH, MAX_KW);
  }

  @Override
  public RowSink begin(Batch batch) {
    ContractBook contracts = new ContractBook(batch.tx(), batch.caller());
    ReadingStore store = batch.tx().store(ReadingStore.class);
    RowSink readings = new ReadingIntake().begin(batch);
    return new RowSink() {
      @Override
      public void accept(long row, Values values) {
        Contract contract = OpeningEntries.contractOf(contracts, values);
        YearMonth month = values.month(CommonFields.MONTH);
        Days days = daysOf(contract, month, store);
        readings.accept(
            row,
            values
                .only(List.of(CommonFields.MONTH, MAX_KW))
                .with(CommonFields.SUPPLY_POINT.name(), contract.supplyPoint().number())
                .with(ReadingIntake.FROM.name(), days.first().toString())
                .with(ReadingIntake.TO.name(), days.last().toString()));
      }

      @Override
      public void finish() {
        readings.finish();
      }
    };
  }

  /** The month's own reading's days; or else the regular ones, less any that a neighbour has. */
  private static Days daysOf(Contract contract, YearMonth month, ReadingStore store) {
    ContractVersion version = contract.on(month.atDay(1));
    LocalDate first = version.readingDate(month.minusMonths(1));
    LocalDate closing = version.readingDate(month);
    for (Reading known :
        store.of(List.of(contract.supplyPoint()), month.minusMonths(1), month.plusMonths(1))) {
      if (known.billMonth().equals(month)) {
        return known.days();
      } else if (known.billMonth().isBefore(month) && known.days().closing().isAfter(first)) {
        first = known.days().closing();
      } else if (known.billMonth().isAfter(month) && known.days().first().isBefore(closing)) {
        closing = known.days().first();
      }
    }
    return Days.until(first, closing);
  }
}
