package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Debt;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Head;
import jp.kenshin.office.ledger.Ledger;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.ledger.LedgerStore;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;
import jp.kenshin.office.listing.Rows;

/**
 * Reads and posts to customers' accounts inside a transaction. Each posting locks its account, and
 * brings with it any late interest that follows.
 */
public final class Accounts {
  /** The interest that an open debt would cost if it were paid on some day. */
  public record Accrued(Debt debt, WorkedCharge interest) {}

  private final Transaction tx;
  private final Caller caller;
  private final Ledger ledger;
  private final TermsLookup terms;

  public Accounts(Transaction tx, Caller caller) {
    this.tx = tx;
    this.caller = caller;
    ledger = new Ledger(tx, caller);
    terms = new TermsLookup(tx, caller);
  }

  /** An unknown contract's account is empty. */
  public Account read(String contractId) {
    return ledger.read(contractId);
  }

  /** Refuses an unknown contract. */
  public Account require(String contractId) {
    terms.require(contractId);
    return read(contractId);
  }

  /** Reads an account, and keeps others from posting to it until the transaction ends. */
  public Account lock(String contractId) {
    terms.require(contractId);
    return ledger.lock(contractId);
  }

  /** The heads of the contracts that owe, are owed, or have a deposit. */
  public Rows<Head> holding(LedgerStore.Holding holding) {
    return tx.store(LedgerStore.class).heads(holding);
  }

  /** The heads of the contracts with a debt that was due before this day. */
  public Rows<Head> overdue(LocalDate day) {
    return tx.store(LedgerStore.class).overdue(day);
  }

  /** The contract's tax rate on the business date. */
  public Percent taxRate(String contractId) {
    return taxRate(contractId, YearMonth.from(caller.today()));
  }

  public Percent taxRate(String contractId, YearMonth month) {
    return terms.taxRate(contractId, month);
  }

  /** Does nothing if an entry with the posting's key stands. */
  public Posted post(String contractId, Posting posting) {
    Account account = lock(contractId);
    return account
        .withKey(posting.key())
        .map(known -> new Posted(known, List.of(), account))
        .orElseGet(() -> append(account, List.of(posting)));
  }

  /** A charge or credit that the terms worked out, taxed at the business date's rate. */
  public Posting posting(String contractId, EntryKind kind, WorkedCharge charge) {
    return Posting.of(kind, charge, taxRate(contractId));
  }

  public Posted pay(String contractId, Payment payment) {
    requirePositive(payment.amount());
    if (payment.paidOn().isAfter(caller.today())) {
      throw Refusal.of(
          "入金日 {0} が業務日付 {1} より後です。その日以降に記帳してください",
          "The day of payment, {0}, is after the business date {1}; post it on or after that day",
          payment.paidOn(),
          caller.today());
    }
    return post(contractId, payment.posting());
  }

  /** Pays out credit, and refuses to pay more than there is. */
  public Posted refund(String contractId, Yen amount, String reference, String key) {
    requirePositive(amount);
    Account account = lock(contractId);
    if (account.withKey(key).isEmpty() && amount.compareTo(account.credit()) > 0) {
      throw Refusal.of(
          "契約 {0} で返金できるのは {1} 円までです",
          "The credit of {0} is {1} yen; no more can be refunded", contractId, account.credit());
    }
    Memo why = Memo.of(Text.of("返金", "Refund"));
    return post(
        contractId,
        Posting.of(EntryKind.REFUND, amount, why)
            .dueOn(caller.today())
            .reference(reference)
            .key(key));
  }

  /** Undoes an entry by a new one; again, it does nothing. An invoice is cancelled by billing. */
  public Posted reverse(String contractId, int seq, Text reason) {
    Account account = lock(contractId);
    Entry entry = account.entry(seq);
    if (entry.isReversal()) {
      throw Refusal.of(
          "{0} は取消の記帳です。元の記帳をもう一度入力してください",
          "{0} is itself a reversal; enter the original again instead", entry.number());
    }
    if (entry.effect().isBilling()) {
      throw Refusal.of(
          "{0} は請求です。訂正は rebill で行ってください",
          "{0} is an invoice; correct it with rebill", entry.number());
    }
    return account.entries().stream()
        .filter(other -> other.reverses() == seq)
        .findFirst()
        .map(known -> new Posted(known, List.of(), account))
        .orElseGet(() -> append(account, List.of(Posting.reversalOf(entry, reason))));
  }

  /** Reverses an entry that stands and posts another, as one step. */
  public Posted replace(Entry old, Posting next, Text reason) {
    return append(lock(old.contractId()), List.of(Posting.reversalOf(old, reason), next));
  }

  /** Gives a debt a new due date. Reversing the entry puts the old one back. */
  public Posted bringForward(Debt debt, LocalDate due, Memo why) {
    return post(
        debt.entry().contractId(),
        Posting.of(EntryKind.BROUGHT_FORWARD, Yen.ZERO, why)
            .concerning(debt.id())
            .reference(debt.entry().reference())
            .dueOn(due)
            .key("due:" + debt.entry().seq() + ":" + due));
  }

  /** Takes a part of an open debt off the books, by a kind whose effect is RELEASE. */
  public Posted release(Debt debt, EntryKind kind, Yen part, Memo why) {
    return post(debt.entry().contractId(), releaseOf(debt, kind, part, why));
  }

  /** Charges the terms' fee for a paper, with the next invoice. Empty where they ask none. */
  public Optional<Posted> chargeFor(String contractId, Paper paper, String key) {
    EntryKind kind = feeKind(paper);
    Percent rate = taxRate(contractId);
    return terms
        .payment(contractId)
        .fee(paper)
        .map(fee -> post(contractId, Posting.of(kind, fee.withTax(rate), rate).key(key)));
  }

  /** What the open debts would cost in interest if all were paid on this day. Posts nothing. */
  public List<Accrued> accruedInterest(Account account, LocalDate day) {
    List<Accrued> accrued = new ArrayList<>();
    for (Debt debt : account.overdue(day)) {
      if (debt.entry().effect() != Effect.PLAIN_DEBT) {
        LocalDate due = Objects.requireNonNull(debt.due());
        LateInterest.on(
                terms.payment(account.contractId()), debt.entry(), debt.open(), due, day, false)
            .ifPresent(interest -> accrued.add(new Accrued(debt, interest)));
      }
    }
    return accrued;
  }

  /** Appends postings that belong together to a locked account; the result names the last. */
  Posted append(Account before, List<Posting> postings) {
    String id = before.contractId();
    Account account = ledger.appendAll(before, postings);
    if (account.deposit().isNegative()) {
      throw Refusal.of(
          "契約 {0} の預り保証金は {1} 円で、足りません。先に返還または充当を取り消してください",
          "The deposit of {0} is only {1} yen; first reverse its return or offset",
          id,
          before.deposit());
    }
    Entry last = account.entry(account.entries().size());
    Account rounded = ledger.roundTax(account, last.seq());
    Account after = new Consequences(ledger, () -> terms.payment(id), before, rounded).post();
    List<Entry> all = after.entries();
    return new Posted(last, all.subList(before.entries().size(), all.size()), after);
  }

  static Posting releaseOf(Debt debt, EntryKind kind, Yen part, Memo why) {
    // Only a bad debt gives its tax back; one that is sold was still a sale.
    boolean isLost = kind.counter() == LedgerAccount.BAD_DEBTS;
    return Posting.of(kind, part.min(debt.open()), why)
        .taxed(isLost ? TaxTreatment.INCLUDED : TaxTreatment.NONE, debt.entry().taxRate())
        .concerning(debt.id())
        .reference(debt.entry().reference());
  }

  static EntryKind feeKind(Paper paper) {
    return EntryKind.charge(paper.code() + "-fee", LedgerAccount.FEES);
  }

  static void requirePositive(Yen amount) {
    if (!amount.isPositive()) {
      throw Refusal.of(
          "金額は 1 円以上にしてください（指定: {0}）", "The amount must be 1 yen or more, not {0}", amount);
    }
  }
}
