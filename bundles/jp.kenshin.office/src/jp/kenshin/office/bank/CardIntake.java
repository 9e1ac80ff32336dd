package jp.kenshin.office.bank;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jp.kenshin.kernel.field.Choice;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.InstalledSets;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.Intake;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payment;
import org.osgi.service.component.annotations.Component;

/** Takes in a card company's settlements, or any collection agent's, as a table. */
@Component
public final class CardIntake implements Intake {
  private static final Field DATE =
      Field.of("date", "決済日", "Date", FieldType.DATE)
          .alsoCalled("売上日", "入金日", "収納日", "日付")
          .required();
  private static final Field AMOUNT =
      Field.of("amount", "金額", "Amount", FieldType.INTEGER)
          .alsoCalled("決済金額", "売上金額", "収納金額")
          .between("-9999999999", "9999999999")
          .required();
  private static final Field REFERENCE =
      Field.of("reference", "取引番号", "Reference", FieldType.CODE).alsoCalled("取引ID", "伝票番号", "決済番号");
  private static final Field RESULT =
      Field.choice(
              "result",
              "結果",
              "Result",
              List.of(
                  Choice.of("paid", "決済済", "paid", "成功", "正常", "承認", "売上", "ok"),
                  Choice.of("declined", "決済不能", "declined", "失敗", "否認", "エラー", "ng")))
          .alsoCalled("決済結果");

  @Override
  public String kind() {
    return "cards";
  }

  @Override
  public Text label() {
    return Text.of("カード決済", "Card settlements");
  }

  @Override
  public List<Field> fields(InstalledSets sets) {
    return List.of(CommonFields.CONTRACT, DATE, AMOUNT, REFERENCE, RESULT);
  }

  @Override
  public RowSink begin(Batch batch) {
    Accounts accounts = new Accounts(batch.tx(), batch.caller());
    ContractBook contracts = new ContractBook(batch.tx(), batch.caller());
    Map<String, Integer> timesInFile = new HashMap<>();
    return (row, values) -> {
      Account account = accounts.lock(contracts.require(values.text(CommonFields.CONTRACT)).id());
      Yen amount = Yen.of(values.integer(AMOUNT));
      String reference = values.textOr(REFERENCE, "");
      if (values.textOr(RESULT, "paid").equals("declined")) {
        batch.unchanged();
        batch.warn(
            row,
            Text.of(
                "契約 {0} の {1} 円は決済不能です",
                "{1} yen of {0} was declined", account.contractId(), amount));
      } else if (amount.isNegative()) {
        chargeBack(batch, accounts, account, reference, amount.negate());
      } else {
        // Without a reference, two equal rows in one file are two payments.
        String twin = Packing.pack(values.only(List.of(CommonFields.CONTRACT, DATE, AMOUNT)));
        String identity =
            reference.isEmpty()
                ? amount + "#" + timesInFile.merge(twin, 1, Integer::sum)
                : reference;
        String key = "card:" + Digests.of(values.date(DATE) + " " + identity).substring(0, 32);
        pay(
            batch,
            accounts,
            account,
            new Payment(amount, values.date(DATE), Channel.CARD, reference, key));
      }
    };
  }

  private static void pay(Batch batch, Accounts accounts, Account account, Payment payment) {
    // A reversed payment counts as known too: the same file must not bring it back.
    Optional<Entry> known =
        account.entries().stream()
            .filter(entry -> entry.key().equals(payment.key()))
            .reduce((a, b) -> b);
    if (known.isPresent() && known.get().amount().equals(payment.amount().negate())) {
      batch.unchanged();
    } else if (known.isPresent() && account.stands(known.get())) {
      throw AMOUNT.refuse(
          Text.of(
              "この取引は {0} として {1} 円で記帳済みです。訂正するには先に reverse で取り消してください",
              "this settlement is posted as {0}, for {1} yen; to correct it, first undo that with reverse",
              known.get().number(),
              known.get().amount().negate()));
    } else {
      accounts.pay(account.contractId(), payment);
      batch.added();
    }
  }

  private static void chargeBack(
      Batch batch, Accounts accounts, Account account, String reference, Yen amount) {
    List<Entry> originals =
        account.entries().stream()
            .filter(entry -> entry.channel() == Channel.CARD && !entry.isReversal())
            .filter(
                entry ->
                    entry.reference().equals(reference) && entry.amount().equals(amount.negate()))
            .toList();
    if (reference.isEmpty() || originals.size() != 1) {
      throw AMOUNT.refuse(
          Text.of(
              "マイナスの行（取消）には、元の決済と同じ取引番号と金額が必要です。特定できない場合は、この行を除いて reverse で取り消してください",
              "a negative row takes back one payment, and needs its reference and amount;"
                  + " failing that, leave the row out and use reverse"));
    }
    Entry original = originals.get(0);
    if (account.stands(original)) {
      accounts.reverse(
          account.contractId(),
          original.seq(),
          Text.of("カード会社の取消", "taken back by the card company"));
      batch.changed(Text.of("入金 {0} を取り消しました", "the payment {0} is reversed", original.number()));
    } else {
      batch.unchanged();
    }
  }
}
