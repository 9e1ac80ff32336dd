package jp.kenshin.office.tasks;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import jp.kenshin.kernel.money.Kw;
import jp.kenshin.office.invoices.InvoiceNumber;
import org.eclipse.jdt.annotation.Nullable;

/** Narrows a large portfolio down to the contracts that may need attention, one query each. */
public interface TaskStore {
  /**
   * What the work list needs of a running contract.
   *
   * @param lastRead the last day of its latest recent reading; null if it has none
   */
  record Running(
      String id,
      String set,
      LocalDate start,
      @Nullable LocalDate end,
      int readingDay,
      @Nullable LocalDate lastRead) {}

  /**
   * A contract that has ended.
   *
   * @param lastBilled the last day of its latest current invoice; null if it has none
   */
  record Ended(String id, LocalDate end, @Nullable LocalDate lastBilled) {}

  /** A reading that reaches into a contract, and that none of its invoices touches. */
  record Unbilled(String id, YearMonth billMonth, LocalDate last) {}

  /** A set's unbilled readings that closed by a day, from this bill month on. */
  List<Unbilled> unbilled(String set, YearMonth since, LocalDate day);

  /** Visits those that supply on a day. Readings count from this bill month on. */
  void running(LocalDate day, YearMonth readSince, Consumer<Running> visitor);

  /** Those that supplied, have ended by a day, and have no standing entry of this step. */
  List<Ended> endedWithout(String step, LocalDate day);

  /** Those that ever had a change from a date. */
  List<String> changed();

  /** The current flagged invoices that nobody has reviewed. */
  List<InvoiceNumber> unreviewed();

  /**
   * Each contract's largest demand on a flagged invoice, where it reached this much since a month.
   */
  Map<String, Kw> flaggedDemand(Kw least, YearMonth since);
}
