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

  /**
   * How many contracts are {@linkplain #ready ready}, and how many {@linkplain #waiting waiting}.
   */
  record Unbilled(long ready, long waiting) {}

  /** Both counts, which a store can take in one pass. */
  default Unbilled unbilled(YearMonth month, LocalDate by) {
    return new Unbilled(ready(month), waiting(month, by).count());
  }

  /** The latest bill month of a reading that closed before a day. */
  Optional<YearMonth> latestRead(LocalDate before);
}
