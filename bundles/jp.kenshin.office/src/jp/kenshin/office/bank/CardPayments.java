package jp.kenshin.office.bank;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.intake.RowSink;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Payment;
import jp.kenshin.office.receivables.Posted;

/** Posts one file's settlements, each once. */
final class CardPayments implements RowSink {
  private final Batch batch;
  private final Accounts accounts;
  private final Map<String, Integer> timesInFile = new HashMap<>();
  private final Set<String> inFile = new HashSet<>();

  CardPayments(Batch batch) {
    this.batch = batch;
    accounts = new Accounts(batch.tx(), batch.caller());
  }

  @Override
  public void accept(long row, Values values) {
    Account account = accounts.lock(values.text(CommonFields.CONTRACT));
    Yen amount = Yen.of(values.integer(CardIntake.AMOUNT));
    String reference = values.textOr(CardIntake.REFERENCE, "");
    if (values.textOr(CardIntake.RESULT, "paid").equals("declined")) {
      batch.unchanged();
      batch.warn(
          row,
          Text.of(
              "契約 {0} の {1} 円は決済不能です",
              "{1} yen of {0} was declined", account.contractId(), amount));
    } else if (amount.isNegative()) {
      chargeBack(account, reference, amount.negate());
    } else {
      LocalDate day = values.date(CardIntake.DATE);
      String key = keyOf(account.contractId(), day, amount, reference);
      pay(row, account, new Payment(amount, day, Channel.CARD, reference, key));
    }
  }

  /** Without a reference, two equal rows in one file are two payments. */
  private String keyOf(String contractId, LocalDate day, Yen amount, String reference) {
    String identity =
        reference.isEmpty()
            ? amount
                + "#"
                + timesInFile.merge(contractId + " " + day + " " + amount, 1, Integer::sum)
            : reference;
    return "card:" + Digests.of(day + " " + identity).substring(0, 32);
  }

  private void pay(long row, Account account, Payment payment) {
    inFile.add(account.contractId() + " " + payment.key());
    // A reversed payment counts as known too: the same file must not bring it back.
    Optional<Entry> known =
        account.entries().stream()
            .filter(entry -> entry.key().equals(payment.key()))
            .reduce((a, b) -> b);
    if (known.isPresent() && known.get().amount().equals(payment.amount().negate())) {
      batch.unchanged();
    } else if (known.isPresent() && account.stands(known.get())) {
      throw CardIntake.AMOUNT.refuse(
          Text.of(
              "この取引は {0} として {1} 円で記帳済みです。訂正するには先に reverse で取り消してください",
              "this settlement is posted as {0}, for {1} yen; to correct it, first undo that with reverse",
              known.get().number(),
              known.get().amount().negate()));
    } else {
      warnOfTwin(row, accounts.pay(account.contractId(), payment).entry(), account);
      batch.added();
    }
  }

  /** A spreadsheet that drops a reference's zeros makes a known row look new. */
  private void warnOfTwin(long row, Entry added, Account before) {
    before.standing(EntryKind.PAYMENT).stream()
        .filter(
            other ->
                other.amount().equals(added.amount())
                    && other.valueDate().equals(added.valueDate()))
        .filter(other -> !inFile.contains(other.contractId() + " " + other.key()))
        .findFirst()
        .ifPresent(other -> batch.warn(row, Posted.mayRepeat(added, other)));
  }

  private void chargeBack(Account account, String reference, Yen amount) {
    List<Entry> originals =
        account.entries().stream()
            .filter(entry -> entry.channel() == Channel.CARD && !entry.isReversal())
            .filter(
                entry ->
                    entry.reference().equals(reference) && entry.amount().equals(amount.negate()))
            .toList();
    if (reference.isEmpty() || originals.size() != 1) {
      throw CardIntake.AMOUNT.refuse(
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
