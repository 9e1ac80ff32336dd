package jp.kenshin.office.core;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** An open database. Safe to share between threads. */
public interface Storage extends AutoCloseable {
  /** What becomes of a transaction whose work ends well. One that throws is always undone. */
  enum Ending {
    /** Its changes are on disk before the call returns. */
    COMMIT,
    ROLL_BACK
  }

  <T> T transact(Ending ending, Function<Records, T> work);

  /** Writes a new file with every table as of one moment, and the installed tariff bundles. */
  BackupContents backUp(Path file, Progress progress);

  /**
   * Fills a database that has no data from a backup, whole or not at all.
   *
   * @param finish runs on the restored records before they count
   */
  BackupContents restore(Path file, Progress progress, Consumer<Records> finish);

  @Override
  void close();
}
