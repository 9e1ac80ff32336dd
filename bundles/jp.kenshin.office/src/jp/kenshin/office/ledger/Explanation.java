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
public record Explanation(Text label, Text detail, Text clause) implements Labelled {
  public static Explanation of(Text label) {
    return new Explanation(label, Text.EMPTY, Text.EMPTY);
  }

  public static Explanation of(Text label, Text detail) {
    return new Explanation(label, detail, Text.EMPTY);
  }

  public static Explanation of(Text label, Text detail, Clause clause) {
    return new Explanation(label, detail, clause.label());
  }

  public static Explanation of(WorkedCharge charge) {
    return of(charge.label(), charge.working(), charge.clause());
  }
}
