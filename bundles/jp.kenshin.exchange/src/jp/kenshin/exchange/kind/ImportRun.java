package jp.kenshin.exchange.kind;

import java.util.Set;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.listing.Outcome;

/** One {@code import} command, as the reader of a file sees it. */
public interface ImportRun {
  Transaction tx();

  Caller caller();

  Values options();

  /** Begins the tally and the import log's entry of one file. */
  Batch begin(String source, Set<String> columns);

  /** Tells the user something about a file that has no batch, or that may explain a refusal. */
  void warn(String source, Text warning);

  /** Adds to what the user is shown afterwards, beyond the counts. */
  void report(Outcome outcome);
}
