package jp.kenshin.office.billing;

import java.util.Comparator;
import java.util.List;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.invoices.Invoice;

/** A Declarative Service that follows invoices onto the ledger, in the same transaction. */
public interface BillingStep {
  /** Called for each chunk that issued anything. It must cost little where it has nothing to do. */
  void afterIssue(Transaction tx, Caller caller, List<Invoice> issued);

  /** Called for each chunk's contracts, even if it issued nothing, to take up work that waited. */
  default void revisit(Transaction tx, Caller caller, List<String> contractIds) {}

  /** Called with the invoices that replaced others. */
  default void afterCorrection(Transaction tx, Caller caller, List<Invoice> corrected) {}

  /** Called with the invoices that were cancelled with none in their place. */
  default void afterCancellation(Transaction tx, Caller caller, List<Invoice> cancelled) {}

  /** Services arrive in another order on each start, and the ledger's must not depend on that. */
  static List<BillingStep> inOrder(List<BillingStep> steps) {
    return steps.stream().sorted(Comparator.comparing(step -> step.getClass().getName())).toList();
  }
}
