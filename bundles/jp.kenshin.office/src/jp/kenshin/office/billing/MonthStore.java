package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import jp.kenshin.office.contracts.ContractSummary;
import jp.kenshin.office.listing.Rows;

/** Answers, for the whole portfolio at once, where a bill month stands. */
public interface MonthStore {
  /**
   * The contracts whose regular reading of the month fell by a day, and that have no reading for
   * it.
   */
  Rows<ContractSummary> waiting(YearMonth month, LocalDate by);

  /** How many contracts have a reading for the month, and neither an invoice nor a hold. */
  long ready(YearMonth month);

  /** The latest bill month of a reading that closed before a day. */
  Optional<YearMonth> latestRead(LocalDate before);
}
