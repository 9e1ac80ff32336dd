package jp.kenshin.kernel.terms;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Yen;
import jp.kenshin.kernel.payment.WorkedCharge;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Text;

/**
 * What the terms make of a step that they allow.
 *
 * @param notes what the clerk should know, each with its clause
 */
public record Ruling(List<Item> items, List<Text> notes) {
  public static final Ruling NOTHING = new Ruling(List.of(), List.of());

  /** One sum that the step costs. */
  public record Item(ChargeKind kind, WorkedCharge charge) {}

  /** A charge; nothing if it comes to less than a yen. */
  public static Ruling of(ChargeKind kind, WorkedCharge charge) {
    return charge.amount().isPositive()
        ? new Ruling(List.of(new Item(kind, charge)), List.of())
        : NOTHING;
  }

  public static Ruling note(Clause clause, Text note) {
    return new Ruling(List.of(), List.of(Text.of("{0}: {1}", "{0}: {1}", clause, note)));
  }

  public Ruling and(Ruling other) {
    return new Ruling(
        Stream.concat(items.stream(), other.items.stream()).toList(),
        Stream.concat(notes.stream(), other.notes.stream()).toList());
  }

  public Yen total() {
    return items.stream().map(item -> item.charge().amount()).reduce(Yen.ZERO, Yen::plus);
  }
}
