package jp.kenshin.office.documents;

import java.nio.file.Path;
import java.util.List;
import jp.kenshin.office.ledger.Entry;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.receivables.Posted;

/** One document's file, and what is to be said of it. In a dry run the file is not written. */
public record Printout(Path file, Outcome outcome) {
  /** With the fees that printing it has cost the customer. */
  Printout charging(List<Entry> fees) {
    Outcome told = outcome;
    for (Entry fee : fees) {
      told = told.with(fee.kind().code(), fee.label(), Cell.yen(fee.amount()), Posted.basis(fee));
    }
    return new Printout(file, told);
  }
}
