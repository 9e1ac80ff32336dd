package jp.kenshin.office.receivables;

import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.listing.Outcome;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Takes payments, pays out credit, and undoes entries that a clerk or a bank made. */
@Component(service = Payments.class)
public final class Payments {
  private final Office office;

  @Activate
  public Payments(@Reference Office office) {
    this.office = office;
  }

  /** Whether {@link #reverse} would take this entry. */
  public static boolean isReversible(Entry entry) {
    return Reversible.is(entry);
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

  /**
   * Undoes an entry by a new one. Reversing late interest waives it. Where the customer gains, as
   * from a write-off, it needs the same approval.
   */
  public Outcome reverse(Caller caller, String contractId, int seq, String reason) {
    Account known = office.read(caller, tx -> new Accounts(tx, caller).require(contractId));
    Entry entry = known.entry(seq);
    Reversible.requireNoPartOfMore(entry);
    Entry costing = hasFee(entry) ? known.entry(entry.concerns()) : entry;
    Action action =
        Action.of("reverse", contractId)
            .detailed("#" + seq + " " + entry.kind().code() + " " + costing.amount());
    boolean gives = isReversible(entry) && known.stands(costing) && costing.amount().isPositive();
    return office.write(
        caller,
        gives ? action.needingApproval() : action,
        tx -> {
          Accounts accounts = new Accounts(tx, caller);
          Posted posted = accounts.reverse(contractId, seq, Text.plain(reason));
          if (posted.isNew() && hasFee(entry)) {
            posted = posted.and(accounts.reverse(contractId, costing.seq(), Text.plain(reason)));
          }
          Outcome outcome = posted.outcome(Text.of("{0} を取り消しました", "Reversed {0}", entry.number()));
          return Payment.transferOf(entry)
              .map(number -> outcome.warning(stillMatched(number)))
              .orElse(outcome);
        });
  }

  private static boolean hasFee(Entry entry) {
    return entry.kind().equals(EntryKind.REMINDER) && entry.concerns() != 0;
  }

  private static Text stillMatched(String transfer) {
    return Text.of(
        "振込 {0} は消込済のままです。別の契約の入金であれば、bank unassign {0} で未消込に戻してください",
        "Transfer {0} still stands as matched; if the money is another's, put it back in the queue"
            + " with bank unassign {0}",
        transfer);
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
