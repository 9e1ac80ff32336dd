package jp.kenshin.office.steps;

import jp.kenshin.kernel.terms.ChargeKind;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;

/** How the ledger shows the charges that terms declare. */
public final class ChargeKinds {
  public static final EntryKind PASS_THROUGH =
      EntryKind.charge("pass-through", LedgerAccount.PASS_THROUGH);

  private ChargeKinds() {}

  public static EntryKind of(ChargeKind kind) {
    return switch (kind) {
      case CANCELLATION_FEE -> EntryKind.charge("cancellation-fee", LedgerAccount.FEES);
      case EARLY_TERMINATION -> EntryKind.charge("early-termination", LedgerAccount.OTHER_INCOME);
      case SHORT_TERM_SURCHARGE ->
          EntryKind.charge("short-term-surcharge", LedgerAccount.OTHER_INCOME);
      case FRAUD_PENALTY -> EntryKind.charge("fraud-penalty", LedgerAccount.OTHER_INCOME);
      case OTHER -> EntryKind.charge("fee", LedgerAccount.FEES);
    };
  }
}
