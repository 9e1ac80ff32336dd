package jp.kenshin.office.ledger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Packing;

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

  public static Memo unpack(String packed) {
    Iterator<String> parts = Packing.unpack(packed).iterator();
    return new Memo(next(parts), next(parts), next(parts));
  }

  /** The stored form, in both languages. */
  public String pack() {
    List<String> parts = new ArrayList<>(6);
    for (Text text : List.of(label, detail, clause)) {
      parts.add(text.in(Language.JA));
      parts.add(text.in(Language.EN));
    }
    return Packing.pack(parts);
  }

  private static Text next(Iterator<String> parts) {
    return Text.of(parts.next(), parts.next());
  }
}
