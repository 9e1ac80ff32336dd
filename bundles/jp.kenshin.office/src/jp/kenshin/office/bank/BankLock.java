package jp.kenshin.office.bank;

import jp.kenshin.office.core.Transaction;

/** Lets one transaction at a time decide what goes to a bank or what came from one. */
final class BankLock {
  private BankLock() {}

  /** Held until the transaction ends. */
  static void take(Transaction tx) {
    tx.nextNumber("bank-lock");
  }
}
