package jp.kenshin.office.migration;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Kwh;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.ledger.Sale;
import jp.kenshin.office.receivables.Accounts;
import org.osgi.service.component.annotations.Component;

/** Takes in what customers owed, or were owed, on the day that the office moved in. */
@Component
public final class BalanceIntake implements Intake {
  static final Field REFERENCE =
      Field.of("reference", "旧システムの番号", "Reference", FieldType.CODE).alsoCalled("請求番号", "伝票番号");

  private static final Field AMOUNT =
      Field.of("amount", "残高", "Amount", FieldType.INTEGER)
          .alsoCalled("金額", "未収額", "未収金", "balance")
          .between("-1000000000000", "1000000000000")
          .required();
  private static final Field DUE =
      Field.of("due", "支払期日", "Due", FieldType.DATE).alsoCalled("支払期限", "期日");
  private static final Field SURCHARGE =
      Field.of("surcharge", "うち再エネ賦課金", "Surcharge inside", FieldType.INTEGER)
          .alsoCalled("再エネ賦課金")
          .between("0", "1000000000000");
  private static final Field TYPE =
      Field.choice(
          "type",
          "区分",
          "Type",
          List.of(
              Choice.of("bill", "料金", "bill", "電気料金"),
              Choice.of("other", "その他", "other", "利息", "延滞利息")));

  private static final EntryKind OTHER_DEBT =
      new EntryKind(EntryKind.OPENING_BILL.code(), Effect.PLAIN_DEBT, LedgerAccount.OPENING);
  private static final EntryKind CREDIT =
      new EntryKind(EntryKind.OPENING_BILL.code(), Effect.CREDIT, LedgerAccount.OPENING);
  private static final Memo MEMO = Memo.of(Text.of("移行時の残高", "Opening balance"));

  @Override
  public String kind() {
    return "balances";
  }

  @Override
  public Text label() {
    return Text.of("移行時の残高", "Opening balances");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(CommonFields.CONTRACT, AMOUNT, DUE, REFERENCE, TYPE, SURCHARGE);
  }

  @Override
  public RowSink begin(Batch batch) {
    OpeningEntries entries = new OpeningEntries(batch);
    Accounts accounts = new Accounts(batch.tx(), batch.caller());
    if (!batch.columns().contains(SURCHARGE.name())) {
      batch.warn(
          0,
          Text.of(
              "surcharge 列がないため、延滞利息の計算で再エネ賦課金を差し引きません",
              "Without a surcharge column, no renewable surcharge is taken off when late interest"
                  + " is worked out"));
    }
    return (row, values) -> {
      Contract contract = entries.contractOf(values);
      String reference = values.textOr(REFERENCE, "");
      String name =
          reference.isEmpty()
              ? values.textOr(TYPE, "bill") + ":" + values.textOr(DUE, "")
              : "ref:" + reference;
      entries.post(
          row, contract.id(), name, posting(accounts, contract, values).reference(reference));
    };
  }

  private static Posting posting(Accounts accounts, Contract contract, Values values) {
    Yen amount = Yen.of(values.integer(AMOUNT));
    if (!amount.isPositive()) {
      return Posting.of(CREDIT, amount.negate(), MEMO);
    }
    LocalDate due = values.date(DUE);
    if (values.textOr(TYPE, "bill").equals("other")) {
      return Posting.of(OTHER_DEBT, amount, MEMO).dueOn(due);
    }
    Yen surcharge = values.has(SURCHARGE) ? Yen.of(values.integer(SURCHARGE)) : Yen.ZERO;
    if (surcharge.compareTo(amount) > 0) {
      throw SURCHARGE.refuse(
          Text.of("残高 {0} 以下にしてください", "it cannot be more than the amount, {0}", amount));
    }
    YearMonth month = YearMonth.from(due);
    String plan = contract.on(due).plan().toString();
    // The old system booked the tax. The rate is kept for interest and for a write-off.
    return Posting.of(EntryKind.OPENING_BILL, amount, MEMO)
        .holdingTax(Yen.ZERO, accounts.taxRate(contract.id(), month))
        .dueOn(due)
        .selling(new Sale(month, plan, contract.area(), Kwh.ZERO, surcharge, Amount.ZERO, ""));
  }
}
