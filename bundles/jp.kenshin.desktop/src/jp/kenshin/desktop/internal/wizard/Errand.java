package jp.kenshin.desktop.internal.wizard;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import jp.kenshin.desktop.internal.form.Form;
import jp.kenshin.desktop.internal.form.PlanChoices;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Labelled;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;

/**
 * Something that a clerk does through the wizard. Its preview is the same work, run by a caller
 * whose changes are undone.
 *
 * @param verb the words on the button that carries it out
 */
public record Errand(
    Text title,
    Text intro,
    List<Field> fields,
    Values initial,
    Form.Shape shape,
    Text verb,
    Pace pace,
    Work work) {
  /** The call to the office. It never runs on the UI thread. */
  public interface Work {
    Answer apply(Caller caller, Values given);
  }

  /** When the work is tried before it is done. */
  public enum Pace {
    /** While the clerk types, and again for the preview: for work on one record. */
    AS_TYPED,
    /** For the preview only: for long work. */
    PREVIEWED,
    /** Never: for work that a preview would say nothing about, such as printing. */
    AT_ONCE,
    /** As typed, and the preview is all there is to it. */
    ENQUIRY,
    /** The same for a question that takes too long to ask as one types. */
    LONG_ENQUIRY;

    boolean isLive() {
      return this == AS_TYPED || this == ENQUIRY;
    }

    boolean onlyAsks() {
      return this == ENQUIRY || this == LONG_ENQUIRY;
    }
  }

  public static Errand of(Text title, Text verb, Work work) {
    return new Errand(
        title, Text.EMPTY, List.of(), Values.NONE, Form.Shape.FIXED, verb, Pace.AS_TYPED, work);
  }

  /** For work that answers with an outcome alone. */
  public static Errand simple(Text title, Text verb, BiFunction<Caller, Values, Outcome> work) {
    return of(title, verb, (caller, given) -> Answer.of(work.apply(caller, given)));
  }

  /** Shows a table, and changes nothing. */
  public static Errand listing(Text title, Function<Caller, Listing<?>> rows) {
    return of(
            title,
            Text.EMPTY,
            (caller, given) -> Answer.of(Outcome.of(Text.EMPTY), rows.apply(caller)))
        .paced(Pace.ENQUIRY);
  }

  public Errand titled(Text other) {
    return new Errand(other, intro, fields, initial, shape, verb, pace, work);
  }

  public Errand about(Labelled words) {
    return new Errand(title, words.label(), fields, initial, shape, verb, pace, work);
  }

  public Errand asking(Field... asked) {
    return asking(List.of(asked));
  }

  public Errand asking(List<Field> asked) {
    return new Errand(title, intro, asked, initial, shape, verb, pace, work);
  }

  /** With the installed plans to choose from, and only the chosen plan's own fields. */
  public Errand offering(PlanChoices plans) {
    return new Errand(title, intro, plans.offeredIn(fields), initial, plans, verb, pace, work);
  }

  public Errand shapedBy(Form.Shape other) {
    return new Errand(title, intro, fields, initial, other, verb, pace, work);
  }

  public Errand from(Values suggested) {
    return new Errand(title, intro, fields, initial.with(suggested), shape, verb, pace, work);
  }

  public Errand from(Field field, Object suggested) {
    return from(Values.of(field.name(), suggested.toString()));
  }

  public Errand paced(Pace other) {
    return new Errand(title, intro, fields, initial, shape, verb, other, work);
  }
}
