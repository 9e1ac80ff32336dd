package jp.kenshin.office.steps;

import java.util.List;
import java.util.Set;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.tariff.TariffSet;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;

/**
 * One thing that a clerk can do to a contract. Its command and its wizard page are both built from
 * what it declares here. A step keeps no state.
 */
public abstract class Step implements Labelled {
  /** How a step differs from the ordinary. */
  public enum Trait {
    /** It only answers a question: it is always previewed, and leaves no history. */
    ENQUIRY,
    /** It pays money out or cuts supply, so a second person may have to approve it. */
    NEEDS_APPROVAL,
    /** No other step builds on it, nor it on another, so it can be reversed in any order. */
    STANDS_ALONE
  }

  private final Workflow workflow;
  private final String name;
  private final Text label;
  private final String example;
  private final Set<Trait> traits;

  /**
   * Declares a step.
   *
   * @param name the command's words, under which the history keeps it
   * @param example what follows the contract's id in a typical command
   */
  protected Step(Workflow workflow, String name, Text label, String example, Trait... traits) {
    this.workflow = workflow;
    this.name = name;
    this.label = label;
    this.example = example;
    this.traits = Set.of(traits);
  }

  public final Workflow workflow() {
    return workflow;
  }

  public final String name() {
    return name;
  }

  @Override
  public final Text label() {
    return label;
  }

  public final String example() {
    return (name + " C0001 " + example).strip();
  }

  public final boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a second person must approve it with these inputs, where the office has that rule. */
  public boolean needsApproval(Values given) {
    return is(Trait.NEEDS_APPROVAL);
  }

  /** The inputs that a command takes by position, after the contract. */
  public List<Field> arguments() {
    return List.of();
  }

  /** The inputs that a command takes by name, whatever the tariff set. */
  public List<Field> options() {
    return List.of();
  }

  /** The further inputs that a tariff set declares for the step. */
  public List<Field> declaredBy(TariffSet tariff) {
    return List.of();
  }

  /** Refuses a step that no input could make possible now. */
  public abstract void admit(Dossier dossier);

  /** One of the step's fields as a form should offer it, such as with only the allowed choices. */
  public Field narrowed(Field field, Dossier dossier) {
    return field;
  }

  /** What a form for an admitted step may begin with. */
  public Values suggest(Dossier dossier) {
    return Values.NONE;
  }

  /** Takes an admitted step. Every change goes through the trail, so that it can be reversed. */
  public abstract Outcome take(Dossier dossier, Values given, Trail trail);
}
