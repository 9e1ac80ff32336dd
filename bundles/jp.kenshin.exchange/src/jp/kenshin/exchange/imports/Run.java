package jp.kenshin.exchange.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jp.kenshin.exchange.internal.source.Excerpts;
import jp.kenshin.exchange.internal.source.FileFault;
import jp.kenshin.exchange.kind.ImportRun;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.ImportResult;
import jp.kenshin.office.intake.ImportSession;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.listing.Outcome;

/** The state of one import while its files are read. */
final class Run implements ImportRun {
  private static final int WARNINGS_KEPT = 100;

  private final ImportSession session;
  private final Caller caller;
  private final Values options;
  private final ErrorList errors;
  private final List<Text> warnings = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private long warned;

  Run(ImportSession session, Caller caller, Values options, ErrorList errors) {
    this.session = session;
    this.caller = caller;
    this.options = options;
    this.errors = errors;
  }

  @Override
  public Transaction tx() {
    return session.tx();
  }

  @Override
  public Caller caller() {
    return caller;
  }

  @Override
  public Values options() {
    return options;
  }

  @Override
  public Batch begin(String source, Set<String> columns) {
    return session.begin(Excerpts.printable(source), columns, problem -> reject(source, problem));
  }

  @Override
  public void warn(String source, Text warning) {
    if (++warned <= WARNINGS_KEPT) {
      warnings.add(Text.of("{0}: {1}", "{0}: {1}", Excerpts.printable(source), warning));
    }
  }

  @Override
  public void report(Outcome outcome) {
    outcomes.add(outcome);
  }

  /** Reads the files, and throws {@link BadFiles} if anything in them is wrong. */
  void read(Runnable reading) {
    try {
      reading.run();
    } catch (FileFault fault) {
      if (caller.progress().isCancelled()) {
        throw new Refusal(fault.reason());
      }
      reject(fault.source(), new Problem(fault.row(), "", "", fault.reason()));
    }
    if (!errors.isEmpty()) {
      throw errors.refusal(warnings);
    }
  }

  ImportReport reportOf(List<ImportResult> results) {
    results.forEach(
        result ->
            result.warnings().stream()
                .distinct()
                .forEach(warning -> warn(result.source(), warning)));
    List<Text> shown = new ArrayList<>(warnings);
    if (warned > WARNINGS_KEPT) {
      shown.add(Text.of("ほかに警告が {0} 件あります", "and {0} more warnings", warned - WARNINGS_KEPT));
    }
    return new ImportReport(caller.dryRun(), results, List.copyOf(shown), List.copyOf(outcomes));
  }

  private void reject(String source, Problem problem) {
    errors.add(
        new RowError(
            Excerpts.printable(source),
            problem.row(),
            Excerpts.of(problem.field()),
            Excerpts.of(problem.value()),
            problem.cure()));
  }
}
