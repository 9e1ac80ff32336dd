package jp.kenshin.office.ledger;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A debt and what is left of it.
 *
 * @param id the seq of the entry that first raised it, which a reissue does not change
 * @param entry the entry that states it now
 * @param due null until the next invoice gives it a date
 */
public record Debt(int id, Entry entry, @Nullable LocalDate due, Yen open) {
  public boolean isOverdueOn(LocalDate day) {
    return daysOverdue(day) > 0;
  }

  public long daysOverdue(LocalDate day) {
    LocalDate known = due;
    return known == null ? 0 : Math.max(0, day.toEpochDay() - known.toEpochDay());
  }
}
