package jp.kenshin.office.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;

/** The files of one import. They go in together or not at all. */
public final class ImportSession {
  private final Transaction tx;
  private final Caller caller;
  private final List<Batch> batches = new ArrayList<>();

  ImportSession(Transaction tx, Caller caller) {
    this.tx = tx;
    this.caller = caller;
  }

  public Transaction tx() {
    return tx;
  }

  /**
   * Begins a file.
   *
   * @param source the file's path, with the sheet or ZIP entry if there is one
   * @param problems hears of the rows that are {@linkplain Batch#reject rejected}
   */
  public Batch begin(String source, Set<String> columns, Consumer<Problem> problems) {
    Batch batch = new Batch(tx, caller, source, columns, problems);
    batches.add(batch);
    return batch;
  }

  /** Begins rows that come from no file, of which the first fault ends the import. */
  public Batch begin(String source, Set<String> columns) {
    return begin(
        source,
        columns,
        problem -> {
          throw new FieldRefusal(problem.field(), problem.cure());
        });
  }

  /** Takes rows that come from no file. */
  public void take(String source, Intake intake, Set<String> columns, List<Values> rows) {
    List<Field> fields = intake.fields(tx.sets());
    RowSink sink = intake.begin(begin(source, columns));
    long number = 0;
    for (Values row : rows) {
      fields.forEach(field -> field.check(row));
      sink.accept(++number, row);
    }
    sink.finish();
  }

  List<Batch> batches() {
    return batches;
  }
}
