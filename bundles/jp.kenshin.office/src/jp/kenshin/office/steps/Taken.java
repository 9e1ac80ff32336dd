package jp.kenshin.office.steps;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Outcome;

/**
 * One entry in a contract's history. Entries are only ever added.
 *
 * @param number its place in the contract's history, from 1
 * @param day the business date
 * @param at the real time
 * @param step the step's name
 * @param values what the clerk gave, and what the step made of it
 * @param reverses the number of the entry that it undoes, or 0
 */
public record Taken(
    String contractId,
    int number,
    LocalDate day,
    Instant at,
    String user,
    String step,
    Values values,
    Text summary,
    List<Trace> traces,
    int reverses) {

  /** The name under which a reversal is kept. */
  public static final String REVERSAL = "step reverse";

  public String why() {
    return values.textOr(StepFields.WHY, "");
  }

  /** The seqs of the ledger entries that it posted, without the interest that followed. */
  public List<Integer> entries() {
    return traces.stream()
        .filter(trace -> trace.kind() == Trace.Kind.ENTRY)
        .map(trace -> Integer.valueOf(trace.after()))
        .toList();
  }

  /** The answer to a step that repeats this one. */
  public Outcome repeated() {
    return Outcome.of(
        "{0} に手続 {1} として記録済みです（{2}）。何も変更していません",
        "Already recorded as step {1} on {0} ({2}); nothing was changed", day, number, summary);
  }
}
