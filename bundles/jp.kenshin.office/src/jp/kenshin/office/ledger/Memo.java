package jp.kenshin.office.ledger;

import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/**
 * Why an entry was made, in words that are stored with it and so outlive its tariff bundle.
 *
 * @param detail the arithmetic or the clerk's reason, or empty
 * @param clause the clause of the terms, or empty
 */
public record Memo(Text label, Text detail, Text clause) implements Labelled {
  public static Memo of(Text label) {
    return new Memo(label, Text.EMPTY, Text.EMPTY);
  }

  public static Memo of(Text label, Text detail) {
    return new Memo(label, detail, Text.EMPTY);
  }

  public static Memo of(Text label, Text detail, Clause clause) {
    return new Memo(label, detail, clause.label());
  }

  public static Memo of(WorkedCharge charge) {
    return of(charge.label(), charge.working(), charge.clause());
  }
}
