package jp.kenshin.office.intake;

import java.util.Optional;
import jp.kenshin.office.listing.Rows;

/** Keeps the import log. */
public interface ImportLog {
  void add(LoggedImport entry);

  Optional<LoggedImport> find(long id);

  /** Newest first. */
  Rows<LoggedImport> all();
}
