package jp.kenshin.office.receivables;

import java.time.LocalDate;
import java.util.Optional;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.ledger.Channel;
import jp.kenshin.office.ledger.Entry;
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
  private static final String TRANSFER = "transfer-";

  /** A payment of which nothing more is known. */
  public static Payment of(Yen amount, LocalDate paidOn) {
    return new Payment(amount, paidOn, Channel.NONE, "", "");
  }

  /** A payment entered by hand. If it has a reference, entering it again does nothing. */
  public static Payment referenced(Yen amount, LocalDate paidOn, Channel via, String reference) {
    String key = reference.isEmpty() ? "" : "payment:" + reference;
    return new Payment(amount, paidOn, via, reference, key);
  }

  /** A part of the incoming transfer with this number. */
  public static Payment transferred(Yen amount, LocalDate paidOn, long transfer) {
    return new Payment(amount, paidOn, Channel.TRANSFER, TRANSFER + transfer, "");
  }

  /** The number of the incoming transfer that an entry is a part of. */
  static Optional<String> transferOf(Entry entry) {
    return entry.key().isEmpty() && entry.reference().startsWith(TRANSFER)
        ? Optional.of(entry.reference().substring(TRANSFER.length()))
        : Optional.empty();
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
