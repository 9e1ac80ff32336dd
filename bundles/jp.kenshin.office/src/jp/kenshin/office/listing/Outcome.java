package jp.kenshin.office.listing;

import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;

/** What a step did or, in a dry run, would do. */
public record Outcome(Text summary, List<Fact> facts, List<Text> warnings) {
  private static final Columns<Fact> COLUMNS =
      Columns.of(Fact.class)
          .cell(
              "item",
              "項目",
              "Item",
              Cell.Kind.TEXT,
              f -> new Cell(Cell.Kind.TEXT, f.key(), f.label()))
          .cell("value", "内容", "Value", Cell.Kind.NUMBER, Fact::value)
          .words("basis", "根拠", "Basis", Fact::basis);

  public static Outcome of(Text summary) {
    return new Outcome(summary, List.of(), List.of());
  }

  public static Outcome of(String ja, String en, Object... arguments) {
    return of(Text.of(ja, en, arguments));
  }

  public Outcome with(String key, Text label, Cell value) {
    return with(key, label, value, Text.EMPTY);
  }

  public Outcome with(String key, Text label, Cell value, Labelled basis) {
    Fact fact = new Fact(key, label, value, basis.label());
    return new Outcome(summary, Stream.concat(facts.stream(), Stream.of(fact)).toList(), warnings);
  }

  public Outcome warning(Text warning) {
    return new Outcome(
        summary, facts, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  public Listing<Fact> listing() {
    return COLUMNS.list(facts);
  }
}
