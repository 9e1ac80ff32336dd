package jp.kenshin.office.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;

/** One file on its way in: where its rows go, and the tally of what they did. */
public final class Batch {
  private static final int REMARKS_KEPT = 20;

  private final Transaction tx;
  private final Caller caller;
  private final String source;
  private final Set<String> columns;
  private final Consumer<Problem> problems;
  private final long id;
  private final List<Text> warnings = new ArrayList<>();
  private final List<Text> changes = new ArrayList<>();
  private long added;
  private long changed;
  private long unchanged;
  private long warned;
  private long rejected;

  Batch(
      Transaction tx,
      Caller caller,
      String source,
      Set<String> columns,
      Consumer<Problem> problems) {
    this.tx = tx;
    this.caller = caller;
    this.source = source;
    this.columns = Set.copyOf(columns);
    this.problems = problems;
    this.id = tx.nextNumber("import");
  }

  public Transaction tx() {
    return tx;
  }

  public Caller caller() {
    return caller;
  }

  /** The number in the import log, which stored rows keep as their origin. */
  public long id() {
    return id;
  }

  /** The names of the columns that the file has, whether or not a row fills them. */
  public Set<String> columns() {
    return columns;
  }

  public void added() {
    added++;
  }

  /** Counts a correction; the first few are shown, with what they replace. */
  public void changed(Text what) {
    if (changed++ < REMARKS_KEPT) {
      changes.add(what);
    }
  }

  public void unchanged() {
    unchanged++;
  }

  /** Row 0 means the file as a whole. */
  public void warn(long row, Text warning) {
    if (warned++ < REMARKS_KEPT) {
      warnings.add(row == 0 ? warning : Text.of("{0} 行目: {1}", "row {0}: {1}", row, warning));
    }
  }

  /** Refuses a row, and so the whole import. */
  public void reject(Problem problem) {
    rejected++;
    problems.accept(problem);
  }

  public boolean hasRejected() {
    return rejected > 0;
  }

  ImportResult result() {
    List<Text> shown = new ArrayList<>(warnings);
    if (warned > REMARKS_KEPT) {
      shown.add(Text.of("ほかに警告が {0} 件あります", "and {0} more warnings", warned - REMARKS_KEPT));
    }
    return new ImportResult(id, source, added, changed, unchanged, List.copyOf(changes), shown);
  }
}
