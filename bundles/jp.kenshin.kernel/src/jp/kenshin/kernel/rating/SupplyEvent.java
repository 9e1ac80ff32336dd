package jp.kenshin.kernel.rating;

import java.time.LocalDate;
import java.util.Optional;
import jp.kenshin.kernel.calendar.Days;
import jp.kenshin.kernel.field.Values;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something that happened to a supply and may change its bill.
 *
 * @param last the last day affected, included; null while it lasts
 */
public record SupplyEvent(String type, LocalDate first, @Nullable LocalDate last, Values values) {
  /**
   * Supply was stopped. The day it stopped is the first day; the day before it resumed, the last.
   */
  public static final String SUSPENSION = "suspension";

  /** The event's days inside a period. */
  public Optional<Days> within(Days period) {
    LocalDate known = last;
    LocalDate end = known == null ? period.last() : known;
    return end.isBefore(first) ? Optional.empty() : new Days(first, end).intersect(period);
  }
}
