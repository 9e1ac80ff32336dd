package jp.kenshin.kernel.text;

/** A bill cannot be rated until somebody supplies or corrects an input. */
public final class MissingInput extends Refusal {
  private static final long serialVersionUID = 1L;

  /** Where the cure lies. */
  public enum Input {
    USAGE,
    READING,
    RATE,
    SPOT,
    CONTRACT,
    TARIFF
  }

  private final Input input;

  public MissingInput(Input input, Text cure) {
    super(cure);
    this.input = input;
  }

  public Input input() {
    return input;
  }
}
