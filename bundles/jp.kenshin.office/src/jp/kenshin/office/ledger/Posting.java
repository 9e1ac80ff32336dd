package jp.kenshin.office.ledger;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Percent;
import jp.kenshin.kernel.money.Tax;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.TaxTreatment;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** An entry in the making. Each method sets one thing and returns the same posting. */
public final class Posting {
  private static final Percent NO_TAX = Percent.of(0);

  private final EntryKind kind;
  private final Yen amount;
  private final Memo memo;
  private Yen tax = Yen.ZERO;
  private Percent taxRate = NO_TAX;
  private String reference = "";
  private String key = "";
  private int concerns;
  private int reverses;
  private @Nullable LocalDate due;
  private @Nullable LocalDate valueDate;
  private Channel channel = Channel.NONE;
  private @Nullable Sale sale;

  private Posting(EntryKind kind, Yen amount, Memo memo) {
    this.kind = kind;
    this.amount = amount;
    this.memo = memo;
  }

  /** Without tax. Only a bill or an adjustment can be below zero: the kind gives the sign. */
  public static Posting of(EntryKind kind, Yen amount, Memo memo) {
    if (amount.isNegative() && !kind.effect().isBilling()) {
      throw new IllegalArgumentException("A negative " + kind.code() + ": " + amount);
    }
    return new Posting(kind, kind.effect().signed(amount), memo);
  }

  /** A charge that the terms worked out. The rate is used only if the charge holds tax. */
  public static Posting of(EntryKind kind, WorkedCharge charge, Percent taxRate) {
    return of(kind, charge.amount(), Memo.of(charge)).taxed(charge.tax(), taxRate);
  }

  /** Adds to the tax, or below zero takes from it, and asks nothing of the customer. */
  static Posting rounding(Yen tax, Percent rate, Memo memo) {
    Posting posting = new Posting(EntryKind.TAX_ROUNDING, Yen.ZERO, memo);
    posting.tax = tax;
    posting.taxRate = rate;
    return posting;
  }

  /** The mirror image of an entry. */
  public static Posting reversalOf(Entry entry, Text reason) {
    Memo was = entry.memo();
    Memo why = new Memo(was.label(), reason, was.clause());
    Posting posting = new Posting(entry.kind(), entry.amount().negate(), why);
    Sale sold = entry.sale();
    posting.sale = sold == null ? null : sold.negate();
    posting.tax = entry.tax().negate();
    posting.taxRate = entry.taxRate();
    posting.reverses = entry.seq();
    return posting.reference(entry.reference()).concerning(entry.concerns()).via(entry.channel());
  }

  public Posting taxed(TaxTreatment treatment, Percent rate) {
    if (treatment == TaxTreatment.INCLUDED) {
      tax = Tax.includedIn(amount, rate);
      taxRate = rate;
    }
    return this;
  }

  /** With tax that was worked out elsewhere. The kind gives the sign, as for the amount. */
  public Posting holdingTax(Yen inside, Percent rate) {
    tax = kind.effect().signed(inside);
    taxRate = rate;
    return this;
  }

  public Posting reference(String value) {
    reference = value;
    return this;
  }

  /** While an entry with this key stands in the contract's ledger, posting again does nothing. */
  public Posting key(String value) {
    key = value;
    return this;
  }

  public Posting concerning(int seq) {
    concerns = seq;
    return this;
  }

  /** Without this, a debt falls due with the next invoice. */
  public Posting dueOn(LocalDate day) {
    due = day;
    return this;
  }

  /** The day on which the money really moved, if that was before it is booked. */
  public Posting valuedOn(LocalDate day) {
    valueDate = day;
    return this;
  }

  public Posting via(Channel value) {
    channel = value;
    return this;
  }

  public Posting selling(Sale value) {
    sale = value;
    return this;
  }

  public String key() {
    return key;
  }

  /** Whether an entry says all that this posting would. */
  public boolean isStatedBy(Entry entry) {
    Head before = new Head(entry.contractId(), entry.seq() - 1, "", Yen.ZERO, Yen.ZERO, Dues.NONE);
    return Link.after("", after(before, entry.date(), entry.user()))
        .hash()
        .equals(Link.after("", entry).hash());
  }

  /** The entry that would follow this head. */
  public Entry after(Head head, LocalDate date, String user) {
    LocalDate valued = valueDate;
    return new Entry(
        head.contractId(),
        head.seq() + 1,
        date,
        valued == null ? date : valued,
        kind,
        amount,
        amount.minus(tax),
        tax,
        taxRate,
        reference,
        key,
        concerns,
        reverses,
        due,
        channel,
        memo,
        sale,
        user);
  }
}
