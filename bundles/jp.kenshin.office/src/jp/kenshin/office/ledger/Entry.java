package jp.kenshin.office.ledger;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One event in a contract's ledger, and three legs of the books: {@code amount} is debited to the
 * customer's side, {@code net} is credited to the kind's counter account, and {@code tax} to the
 * tax account.
 *
 * @param seq its place in the contract's chain, from 1
 * @param date the day on which it is booked
 * @param valueDate the day on which it took effect, which interest goes by
 * @param amount with tax, charges positive
 * @param key what makes posting it again do nothing, or empty
 * @param concerns the seq of the entry that it is about, or 0
 * @param reverses the seq of the entry that it undoes, or 0; a reversal has that entry's kind
 * @param due null on a debt that falls due with the next invoice
 */
public record Entry(
    String contractId,
    int seq,
    LocalDate date,
    LocalDate valueDate,
    EntryKind kind,
    Yen amount,
    Yen net,
    Yen tax,
    Percent taxRate,
    String reference,
    String key,
    int concerns,
    int reverses,
    @Nullable LocalDate due,
    Channel channel,
    Memo memo,
    @Nullable Sale sale,
    String user)
    implements Labelled {
  public Effect effect() {
    return kind.effect();
  }

  public boolean isReversal() {
    return reverses != 0;
  }

  /**
   * Whether it issues an invoice, first or in place of another. It may have been reversed since.
   */
  public boolean isInvoice() {
    return effect() == Effect.BILL && !isReversal();
  }

  public boolean isTaxed() {
    return taxRate.points().signum() > 0;
  }

  /** For an invoice or adjustment, the seq of the first invoice for its period. */
  public int firstOfPeriod() {
    return concerns == 0 ? seq : concerns;
  }

  /** Names the entry among all contracts', as on a receipt. */
  public String number() {
    return contractId + "#" + seq;
  }

  /** The renewable surcharge inside the amount. */
  public Yen surcharge() {
    Sale known = sale;
    return known == null ? Yen.ZERO : known.surcharge();
  }

  @Override
  public Text label() {
    Sale sold = sale;
    Text label =
        sold != null && effect() == Effect.BILL
            ? Text.of("{1} 月分 {0}", "{0}, {1}", memo, sold.billMonth())
            : memo.label();
    return isReversal() ? Text.of("{0}（取消）", "{0} (reversed)", label) : label;
  }
}
