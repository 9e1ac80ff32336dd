package jp.kenshin.office.migration;

import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import org.osgi.service.component.annotations.Component;

/** Takes in the deposits that were already held on the day that the office moved in. */
@Component
public final class DepositIntake implements Intake {
  private static final Field AMOUNT =
      Field.of("amount", "保証金", "Amount", FieldType.INTEGER)
          .alsoCalled("金額", "預り金", "deposit")
          .between("1", "1000000000000")
          .required();
  private static final Field TAKEN =
      Field.of("taken_on", "預り日", "Taken on", FieldType.DATE)
          .alsoCalled("受入日", "入金日", "date")
          .required();

  @Override
  public String kind() {
    return "deposits";
  }

  @Override
  public Text label() {
    return Text.of("移行時の保証金", "Deposits held");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(CommonFields.CONTRACT, AMOUNT, TAKEN, BalanceIntake.REFERENCE);
  }

  @Override
  public RowSink begin(Batch batch) {
    OpeningEntries entries = new OpeningEntries(batch);
    LocalDate today = batch.caller().today();
    return (row, values) -> {
      Contract contract = entries.contractOf(values);
      LocalDate taken = values.date(TAKEN);
      if (taken.isAfter(today)) {
        throw TAKEN.refuse(
            Text.of("業務日付 {0} 以前にしてください", "it cannot be after the business date, {0}", today));
      }
      String reference = values.textOr(BalanceIntake.REFERENCE, "");
      Memo memo =
          Memo.of(
              Text.of("移行時の保証金", "Deposit held on moving in"),
              Text.of("預り日 {0}", "taken on {0}", taken));
      entries.post(
          row,
          contract.id(),
          "deposit:" + (reference.isEmpty() ? taken : reference),
          Posting.of(EntryKind.OPENING_DEPOSIT, Yen.of(values.integer(AMOUNT)), memo)
              .valuedOn(taken)
              .reference(reference));
    };
  }
}
