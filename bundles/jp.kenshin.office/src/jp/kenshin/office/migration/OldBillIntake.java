package jp.kenshin.office.migration;

import java.util.List;
import java.util.Optional;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.metering.ReadingIntake;
import org.osgi.service.component.annotations.Component;

/** Takes in the old system's bills for a shadow run. Nothing of them reaches the ledger. */
@Component
public final class OldBillIntake implements Intake {
  private static final Field TOTAL =
      Field.of("total", "請求金額", "Total", FieldType.INTEGER)
          .alsoCalled("合計", "金額", "料金", "請求額", "amount")
          .between("-1000000000000", "1000000000000")
          .required();

  @Override
  public String kind() {
    return "old-bills";
  }

  @Override
  public Text label() {
    return Text.of("旧システムの請求", "The old system's bills");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(CommonFields.CONTRACT, CommonFields.MONTH, TOTAL, ReadingIntake.KWH);
  }

  @Override
  public RowSink begin(Batch batch) {
    OldBillStore store = batch.tx().store(OldBillStore.class);
    Repeats<String, OldBill> repeats = new Repeats<>();
    return (row, values) -> {
      OldBill bill =
          new OldBill(
              values.text(CommonFields.CONTRACT),
              values.month(CommonFields.MONTH),
              Yen.of(values.integer(TOTAL)),
              values.has(ReadingIntake.KWH)
                  ? Kwh.rounded(values.decimal(ReadingIntake.KWH))
                  : null);
      String key = bill.contractId() + " " + bill.billMonth();
      repeats.refuseOther(row, key, bill);
      Optional<OldBill> known = store.find(bill.contractId(), bill.billMonth());
      if (known.equals(Optional.of(bill))) {
        batch.unchanged();
        return;
      }
      store.put(bill);
      known.ifPresentOrElse(
          old -> batch.changed(Text.plain(key + ": " + figures(old) + " → " + figures(bill))),
          batch::added);
    };
  }

  private static String figures(OldBill bill) {
    return bill.total() + (bill.kwh() == null ? "" : " (" + bill.kwh() + ")");
  }
}
