package jp.kenshin.office.migration;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractBook;
import jp.kenshin.office.control.SecondPerson;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.CommonFields;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.receivables.Accounts;
import jp.kenshin.office.receivables.Posted;
import org.eclipse.jdt.annotation.Nullable;

/** Posts a file's opening entries, so that the same row changes nothing and another corrects it. */
final class OpeningEntries {
  private static final Text REASON = Text.of("移行データの訂正", "opening figure corrected");

  private final Batch batch;
  private final Accounts accounts;
  private final ContractBook contracts;
  private final Set<String> seen = new HashSet<>();

  OpeningEntries(Batch batch) {
    this.batch = batch;
    accounts = new Accounts(batch.tx(), batch.caller());
    contracts = new ContractBook(batch.tx(), batch.caller());
  }

  static Contract contractOf(ContractBook contracts, Values row) {
    return contracts
        .find(row.text(CommonFields.CONTRACT))
        .orElseThrow(
            () ->
                CommonFields.CONTRACT.refuse(
                    Text.of(
                        "この契約はありません。先に import contracts で取り込んでください",
                        "there is no such contract; import contracts first")));
  }

  Contract contractOf(Values row) {
    return contractOf(contracts, row);
  }

  /** {@code name} tells the row from the contract's other rows of this kind of file. */
  void post(long row, String contractId, String name, Posting posting) {
    // Two equal rows may be two debts or one repeated, and only the user knows which.
    posting.key("opening:" + name);
    if (!seen.add(contractId + " " + posting.key())) {
      throw Refusal.of(
          "契約 {0} の同じ日付の行が前にもあります。別のものなら reference で区別してください",
          "an earlier row has the same contract, {0}, and date or reference; if they are two"
              + " items, give each its own reference",
          contractId);
    }
    Optional<Entry> known = accounts.lock(contractId).withKey(posting.key());
    if (known.isEmpty()) {
      Posted posted = accounts.post(contractId, posting);
      refuseGift(Yen.ZERO, posted.entry());
      warnOfTwin(row, posted.entry(), posted.account());
      batch.added();
    } else if (posting.isStatedBy(known.get())) {
      batch.unchanged();
    } else {
      Entry next = accounts.replace(known.get(), posting, REASON).entry();
      refuseGift(known.get().amount(), next);
      batch.changed(Text.plain(contractId + ": " + known.get().amount() + " → " + next.amount()));
    }
  }

  /** A spreadsheet that drops a reference's zeros makes a known row look new. */
  private void warnOfTwin(long row, Entry added, Account account) {
    account.standing(added.kind()).stream()
        .filter(other -> other.kind().equals(added.kind()) && other.amount().equals(added.amount()))
        .filter(other -> Objects.equals(dayOf(other), dayOf(added)))
        .filter(other -> !seen.contains(other.contractId() + " " + other.key()))
        .findFirst()
        .ifPresent(other -> batch.warn(row, Posted.mayRepeat(added, other)));
  }

  private static @Nullable LocalDate dayOf(Entry entry) {
    return entry.effect() == Effect.DEPOSIT_IN ? entry.valueDate() : entry.due();
  }

  /** An import has no approver, so it must not do what a write-off or a credit needs one for. */
  private void refuseGift(Yen before, Entry now) {
    if (now.amount().compareTo(before) < 0 && new SecondPerson(batch.tx()).isOn()) {
      throw Refusal.of(
          "二者承認が有効な間は、残高を減らす行と保証金の行は取り込めません。credit add や reverse で承認を受けるか、移行の間だけ approval off にしてください",
          "while second-person approval is on, no row may lower a balance or add to a deposit; have"
              + " it approved through credit add or reverse, or use approval off for the move");
    }
  }
}
