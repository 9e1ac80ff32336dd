package jp.kenshin.office.migration;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Keeps the old system's bills, for comparison only. */
public interface OldBillStore {
  Optional<OldBill> find(String contractId, YearMonth month);

  /** Adds it, or replaces the one for its contract and month. */
  void put(OldBill bill);

  /** By contract. */
  List<OldBill> of(YearMonth month);
}
