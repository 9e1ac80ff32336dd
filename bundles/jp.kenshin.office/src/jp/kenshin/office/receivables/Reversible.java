package jp.kenshin.office.receivables;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jp.kenshin.kernel.payment.Paper;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.ledger.EntryKind;
import jp.kenshin.office.ledger.LedgerAccount;

/** Which entries a clerk may undo by themselves. */
final class Reversible {
  /** Other kinds belong to a workflow, which has its own state to put back. */
  private static final Set<String> REVERSIBLE =
      Stream.concat(
              Stream.of(
                      EntryKind.PAYMENT,
                      EntryKind.LATE_INTEREST,
                      EntryKind.REFUND,
                      EntryKind.WRITE_OFF,
                      EntryKind.REMINDER,
                      EntryKind.OPENING_BILL,
                      OneOff.CREDIT)
                  .map(EntryKind::code),
              Stream.concat(
                  Stream.of(OneOff.CHARGE),
                  Stream.of(Paper.values()).map(paper -> Accounts.feeKind(paper).code())))
          .collect(Collectors.toUnmodifiableSet());

  private Reversible() {}

  static boolean is(Entry entry) {
    return !entry.isReversal()
        && !isInBankFile(entry)
        && (REVERSIBLE.contains(entry.kind().code())
            || entry.kind().counter() == LedgerAccount.OPENING);
  }

  /** Invoices and reversals are left to {@link Accounts#reverse}, which says more of them. */
  static void requireNoPartOfMore(Entry entry) {
    if (isInBankFile(entry)) {
      throw Refusal.of(
          "{0} は振込依頼 {1} の返金です。二重に支払わないよう、bank cancel で取り消してください",
          "{0} is a refund in the bank order {1}; undo it with bank cancel, so that it is not paid twice",
          entry.number(),
          entry.reference());
    }
    if (entry.kind().equals(EntryKind.TAX_ROUNDING)) {
      throw Refusal.of(
          "{0} は請求書 {1} の消費税の端数調整で、請求書と一緒にのみ取り消されます",
          "{0} rounds the tax of the invoice {1}, and is reversed only with it",
          entry.number(),
          entry.reference());
    }
    if (!is(entry) && !entry.isReversal() && !entry.effect().isBilling()) {
      throw Refusal.of(
          "{0}（{1}）は手続きの一部です。その手続きのほうを取り消してください",
          "{0} ({1}) is part of a workflow; undo that step instead", entry.number(), entry);
    }
  }

  /** A refund that is paid by hand has no key. */
  private static boolean isInBankFile(Entry entry) {
    return entry.kind().equals(EntryKind.REFUND) && !entry.key().isEmpty();
  }
}
