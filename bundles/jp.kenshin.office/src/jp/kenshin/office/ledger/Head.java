package jp.kenshin.office.ledger;

import java.time.LocalDate;
import java.util.Objects;
import jp.kenshin.kernel.money.Yen;

/**
 * The end of a contract's chain. Its row is the lock that posting takes, shows up a deleted last
 * entry, and holds the totals that listings need, so that none has to read a history.
 *
 * @param seq the number of entries
 * @param balance what the customer owes; below zero, their credit
 */
public record Head(String contractId, int seq, String hash, Yen balance, Yen deposit, Dues dues) {
  public static Head empty(String contractId) {
    return new Head(contractId, 0, "", Yen.ZERO, Yen.ZERO, Dues.NONE);
  }

  public static Head of(Account account, String hash) {
    return new Head(
        account.contractId(),
        account.entries().size(),
        hash,
        account.balance(),
        account.deposit(),
        Dues.of(account.debts()));
  }

  /** What replaying the whole chain would give after a new invoice of zero yen or more. */
  Head afterInvoice(Link link) {
    Entry invoice = link.entry();
    Yen after = balance.plus(invoice.amount());
    Yen open = invoice.amount().min(after).max(Yen.ZERO);
    LocalDate due = Objects.requireNonNull(invoice.due());
    return new Head(
        contractId, invoice.seq(), link.hash(), after, deposit, dues.withInvoice(open, due));
  }
}
