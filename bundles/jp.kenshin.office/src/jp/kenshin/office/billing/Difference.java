package jp.kenshin.office.billing;

import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.Invoice;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An invoice that its inputs no longer give.
 *
 * @param next what replaces it; null if it is only cancelled, or cannot be rated now
 * @param isHeld whether it cannot be rated now, and so stands as it is
 */
public record Difference(Invoice old, @Nullable Invoice next, boolean isHeld, Text remark) {
  /** What the customer owes more, or less. */
  public Yen change() {
    Invoice known = next;
    return isHeld ? Yen.ZERO : (known == null ? Yen.ZERO : known.total()).minus(old.total());
  }
}
