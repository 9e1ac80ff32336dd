package jp.kenshin.kernel.text;

/** A place in a retailer's supply terms (約款), such as §27 or 別表1. */
public record Clause(Text label) implements Labelled {
  public static Clause of(String reference) {
    return new Clause(Text.plain(reference));
  }

  @Override
  public String toString() {
    return label.toString();
  }
}
