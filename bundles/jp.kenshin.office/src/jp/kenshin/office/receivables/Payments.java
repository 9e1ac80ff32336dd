package jp.kenshin.office.receivables;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Takes payments, pays out credit, and undoes entries that a clerk or a bank made. */
@Component(service = Payments.class)
public final class Payments {
  /** Other kinds belong to a workflow, which has its own state to put back. */
  private static final Set<String> REVERSIBLE =
      Stream.concat(
              Stream.of(
                      EntryKind.PAYMENT,
                      EntryKind.LATE_INTEREST,
                      EntryKind.REFUND,
                      EntryKind.WRITE_OFF,
                      EntryKind.REMINDER,
                      EntryKind.OPENING_BILL,
                      OneOff.CREDIT)
                  .map(EntryKind::code),
              Stream.concat(
                  Stream.of(OneOff.CHARGE),
                  Stream.of(Paper.values()).map(paper -> Accounts.feeKind(paper).code())))
          .collect(Collectors.toUnmodifiableSet());

  private final Office office;

  @Activate
  public Payments(@Reference Office office) {
    this.office = office;
  }

  /** Whether {@link #reverse} would take this entry. */
  public static boolean isReversible(Entry entry) {
    return !entry.isReversal()
        && (REVERSIBLE.contains(entry.kind().code())
            || entry.kind().counter() == LedgerAccount.OPENING);
  }

  /** A payment received on the business date. */
  public Outcome pay(Caller caller, String contractId, Yen amount) {
    return pay(caller, contractId, Payment.of(amount, caller.today()));
  }

  public Outcome pay(Caller caller, String contractId, Payment payment) {
    return office.write(
        caller,
        Action.of("pay", contractId).detailed(payment.amount() + " " + payment.paidOn()),
        tx -> {
          Posted posted = new Accounts(tx, caller).pay(contractId, payment);
          posted.requireAmount(payment.amount());
          Outcome outcome =
              posted.outcome(
                  Text.of(
                      "契約 {0} に {1} 円の入金を記帳しました",
                      "Posted a payment of {1} yen to {0}", contractId, payment.amount()));
          return posted.isNew() ? warned(outcome, posted) : outcome;
        });
  }

  /** Books credit as paid out: all of it, unless an amount is given. */
  public Outcome refund(Caller caller, String contractId, @Nullable Yen amount) {
    Yen sum =
        amount != null
            ? amount
            : office.<Yen>read(caller, tx -> new Accounts(tx, caller).require(contractId).credit());
    if (amount == null && sum.isZero()) {
      throw Refusal.of("契約 {0} に返金できる過入金はありません", "{0} has no credit to refund", contractId);
    }
    return office.write(
        caller,
        Action.of("refund", contractId).detailed(sum.toString()).needingApproval(),
        tx ->
            new Accounts(tx, caller)
                .refund(contractId, sum, "", "")
                .outcome(
                    Text.of(
                        "契約 {0} への {1} 円の返金を記帳しました",
                        "Posted a refund of {1} yen to {0}", contractId, sum)));
  }

  /** Undoes an entry by a new one. Reversing late interest waives it. */
  public Outcome reverse(Caller caller, String contractId, int seq, String reason) {
    return office.write(
        caller,
        Action.of("reverse", contractId).detailed("#" + seq),
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          Entry entry = accounts.lock(contractId).entry(seq);
          if (!isReversible(entry) && !entry.isReversal() && !entry.effect().isBilling()) {
            throw Refusal.of(
                "{0}（{1}）は手続きの一部です。その手続きのほうを取り消してください",
                "{0} ({1}) is part of a workflow; undo that step instead", entry.number(), entry);
          }
          Posted posted = accounts.reverse(contractId, seq, Text.plain(reason));
          if (posted.isNew() && entry.kind().equals(EntryKind.REMINDER) && entry.concerns() != 0) {
            posted = posted.and(accounts.reverse(contractId, entry.concerns(), Text.plain(reason)));
          }
          return posted.outcome(Text.of("{0} を取り消しました", "Reversed {0}", entry.number()));
        });
  }

  private static Outcome warned(Outcome outcome, Posted posted) {
    Entry paid = posted.entry();
    Account account = posted.account();
    Outcome result = outcome;
    for (Entry other : account.standing(EntryKind.PAYMENT)) {
      if (other.seq() != paid.seq()
          && other.amount().equals(paid.amount())
          && other.valueDate().equals(paid.valueDate())) {
        result =
            result.warning(
                Text.of(
                    "同じ日に同額の入金 #{0} があります。重複なら reverse で取り消してください",
                    "Payment #{0} has the same day and amount; if this repeats it, use reverse",
                    other.seq()));
      }
    }
    if (account.credit().isPositive() && !account.standing(EntryKind.WRITE_OFF).isEmpty()) {
      result =
          result.warning(
              Text.of(
                  "この契約には貸倒処理があります。その回収であれば、貸倒処理を reverse で取り消してください",
                  "A debt of this contract was written off; if this recovers it, reverse the"
                      + " write-off"));
    }
    return result;
  }
}
