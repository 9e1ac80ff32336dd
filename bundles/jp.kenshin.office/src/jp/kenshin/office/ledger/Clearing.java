package jp.kenshin.office.ledger;

import java.time.LocalDate;
import jp.kenshin.kernel.money.Yen;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A part of one payment, credit or release that went to one debt.
 *
 * @param debt the entry that stated the debt at the time
 * @param due the debt's due date at the time
 */
public record Clearing(Entry by, Entry debt, @Nullable LocalDate due, Yen part) {
  /** Whether it is money that came after the due date of a debt that may bear interest. */
  public boolean isLate() {
    LocalDate known = due;
    return by.effect() == Effect.PAYMENT
        && debt.effect() != Effect.PLAIN_DEBT
        && by.seq() > debt.seq()
        && known != null
        && by.valueDate().isAfter(known);
  }
}
