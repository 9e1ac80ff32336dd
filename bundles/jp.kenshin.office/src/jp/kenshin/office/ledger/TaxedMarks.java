package jp.kenshin.office.ledger;

import java.util.Collection;
import java.util.Set;

/**
 * Remembers which contracts have a taxed charge or credit for their next invoice to carry, so that
 * billing reads the history of those alone. A contract's chain is locked before its mark is
 * touched.
 */
public interface TaxedMarks {
  void mark(String contractId);

  /** Those of these contracts that are marked. Their marks are removed. */
  Set<String> take(Collection<String> contractIds);
}
