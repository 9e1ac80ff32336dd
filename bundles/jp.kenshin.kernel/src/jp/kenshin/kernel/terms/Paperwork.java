package jp.kenshin.kernel.terms;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Clause;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** A document that passes between retailer and customer around the signing of a contract. */
public record Paperwork(String name, Text label, boolean isBeforeSigning, Clause clause)
    implements Labelled {
  /** What the Electricity Business Act (電気事業法) asks of every retailer. */
  public static final List<Paperwork> STATUTORY =
      List.of(
          new Paperwork(
              "explanation",
              Text.of("供給条件の説明・契約締結前の書面", "statement of the terms before signing"),
              true,
              new Clause(Text.of("電気事業法 §2の13", "Electricity Business Act §2-13"))),
          new Paperwork(
              "confirmation",
              Text.of("契約締結後の書面", "confirmation after signing"),
              false,
              new Clause(Text.of("電気事業法 §2の14", "Electricity Business Act §2-14"))));

  /** The statutory documents, and those that a set adds. */
  public static List<Paperwork> statutoryAnd(Paperwork... more) {
    return Stream.concat(STATUTORY.stream(), Stream.of(more)).toList();
  }
}
