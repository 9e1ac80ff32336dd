package jp.kenshin.office.ledger;

/**
 * A kind of entry. Any package may declare its own: all three parts are stored with each entry.
 *
 * @param code what the ledger's listing shows
 * @param counter the account on the other side from the customer's
 */
public record EntryKind(String code, Effect effect, LedgerAccount counter) {
  public static final EntryKind INVOICE =
      new EntryKind("invoice", Effect.BILL, LedgerAccount.SALES);
  public static final EntryKind ADJUSTMENT =
      new EntryKind("adjustment", Effect.ADJUSTMENT, LedgerAccount.SALES);
  public static final EntryKind PAYMENT =
      new EntryKind("payment", Effect.PAYMENT, LedgerAccount.BANK);
  public static final EntryKind LATE_INTEREST =
      new EntryKind("late-interest", Effect.PLAIN_DEBT, LedgerAccount.INTEREST_INCOME);
  public static final EntryKind REFUND =
      new EntryKind("refund", Effect.PLAIN_DEBT, LedgerAccount.BANK);
  public static final EntryKind WRITE_OFF =
      new EntryKind("write-off", Effect.RELEASE, LedgerAccount.BAD_DEBTS);
  public static final EntryKind BROUGHT_FORWARD =
      new EntryKind("brought-forward", Effect.NEW_DUE_DATE, LedgerAccount.CLEARING);
  public static final EntryKind REMINDER =
      new EntryKind("reminder", Effect.NOTE, LedgerAccount.CLEARING);

  /** Moves the odd yen between income and tax, so that the books hold the tax of an invoice. */
  public static final EntryKind TAX_ROUNDING =
      new EntryKind("tax-rounding", Effect.NOTE, LedgerAccount.OTHER_INCOME);

  /** An unpaid bill from the system that the office used before. */
  public static final EntryKind OPENING_BILL =
      new EntryKind("opening-balance", Effect.CHARGE, LedgerAccount.OPENING);

  public static final EntryKind DEPOSIT =
      new EntryKind("deposit", Effect.DEPOSIT_IN, LedgerAccount.BANK);

  /** A deposit that was already held when the office moved in. */
  public static final EntryKind OPENING_DEPOSIT =
      new EntryKind("deposit", Effect.DEPOSIT_IN, LedgerAccount.OPENING);

  public static final EntryKind DEPOSIT_INTEREST =
      new EntryKind("deposit-interest", Effect.DEPOSIT_IN, LedgerAccount.INTEREST_EXPENSE);
  public static final EntryKind DEPOSIT_RETURN =
      new EntryKind("deposit-return", Effect.DEPOSIT_OUT, LedgerAccount.BANK);

  /** Leaves the deposit, to be set against debt by a {@link #DEPOSIT_APPLIED} of the same sum. */
  public static final EntryKind DEPOSIT_OFFSET =
      new EntryKind("deposit-offset", Effect.DEPOSIT_OUT, LedgerAccount.CLEARING);

  public static final EntryKind DEPOSIT_APPLIED =
      new EntryKind("deposit-applied", Effect.PAYMENT, LedgerAccount.CLEARING);

  public static EntryKind charge(String code, LedgerAccount income) {
    return new EntryKind(code, Effect.CHARGE, income);
  }

  public static EntryKind credit(String code) {
    return new EntryKind(code, Effect.CREDIT, LedgerAccount.ALLOWANCES);
  }
}
