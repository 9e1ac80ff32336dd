package jp.kenshin.office.receivables;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.Memo;
import jp.kenshin.office.ledger.Posting;

/**
 * Money received.
 *
 * @param paidOn the day on which it reached the retailer, which may be before the business date
 * @param key what makes posting it again do nothing, or empty
 */
public record Payment(Yen amount, LocalDate paidOn, Channel channel, String reference, String key) {
  /** A payment of which nothing more is known. */
  public static Payment of(Yen amount, LocalDate paidOn) {
    return new Payment(amount, paidOn, Channel.NONE, "", "");
  }

  /** A payment entered by hand. If it has a reference, entering it again does nothing. */
  public static Payment referenced(Yen amount, LocalDate paidOn, Channel via, String reference) {
    String key = reference.isEmpty() ? "" : "payment:" + reference;
    return new Payment(amount, paidOn, via, reference, key);
  }

  Posting posting() {
    Memo why = Memo.of(Text.of("入金", "Payment"), channel.label());
    return Posting.of(EntryKind.PAYMENT, amount, why)
        .valuedOn(paidOn)
        .via(channel)
        .reference(reference)
        .key(key);
  }
}
