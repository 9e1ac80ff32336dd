package jp.kenshin.office.receivables;

import java.util.List;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.ledger.Account;
import jp.kenshin.office.ledger.Clearing;
import jp.kenshin.office.ledger.Effect;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;

/**
 * What a receipt says of a payment, as the account stood when it was posted.
 *
 * @param cleared the debts that it went to; the rest was kept as credit
 */
public record Receipt(Entry payment, List<Clearing> cleared) {
  /** Refuses an entry that is no payment, or was reversed. */
  public static Receipt of(Account account, int seq) {
    Entry payment = account.entry(seq);
    if (payment.effect() != Effect.PAYMENT || !account.stands(payment)) {
      throw Refusal.of(
          "{0} は有効な入金ではありません。ledger {1} で番号を確かめてください",
          "{0} is not a payment that stands; \"ledger {1}\" shows the numbers",
          payment.number(),
          account.contractId());
    }
    return new Receipt(payment, account.through(seq).clearedBy(payment));
  }

  /** One for each payment that stands, oldest first. */
  public static List<Receipt> all(Account account) {
    return account.standing(EntryKind.PAYMENT).stream().map(e -> of(account, e.seq())).toList();
  }

  public Yen amount() {
    return payment.amount().negate();
  }

  public Yen keptAsCredit() {
    return cleared.stream().map(Clearing::part).reduce(amount(), Yen::minus);
  }
}
