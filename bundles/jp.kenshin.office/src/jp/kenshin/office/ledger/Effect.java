package jp.kenshin.office.ledger;

import jp.kenshin.kernel.money.Yen;

/** What an entry does to a customer's account. */
public enum Effect {
  /** A period's charges. */
  BILL(1),
  /** The difference that corrects a bill, up or down. */
  ADJUSTMENT(1),
  /** Any other debt on which the terms may ask interest. */
  CHARGE(1),
  /** A debt that never bears interest, such as interest itself or a credit paid out. */
  PLAIN_DEBT(1),
  /** Money that clears the oldest debts, and may be late. */
  PAYMENT(-1),
  /** An allowance that clears the oldest debts without interest. */
  CREDIT(-1),
  /** Takes one debt off the books without interest. */
  RELEASE(-1),
  /** Adds to the deposit held. */
  DEPOSIT_IN(-1),
  /** Takes from the deposit held. */
  DEPOSIT_OUT(1),
  /** Gives one debt a new due date. */
  NEW_DUE_DATE(0),
  /** Records that something was done. */
  NOTE(0);

  private final int sign;

  Effect(int sign) {
    this.sign = sign;
  }

  /** An amount as the customer's side of the books shows it: charges positive. */
  public Yen signed(Yen amount) {
    return amount.times(sign);
  }

  /** The customer's side of the entry. */
  public LedgerAccount side() {
    return this == DEPOSIT_IN || this == DEPOSIT_OUT
        ? LedgerAccount.DEPOSITS_HELD
        : LedgerAccount.RECEIVABLE;
  }

  public boolean isBilling() {
    return this == BILL || this == ADJUSTMENT;
  }
}
