package jp.kenshin.office.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** The runs that several processes share, and their chunks. Only a shared database has any. */
public interface RunStore {
  /**
   * What the workers of a month's run have in common.
   *
   * @param tariffs each set with its version
   */
  record Run(long number, RunOrder order, LocalDate today, String tariffs, String startedBy) {}

  /** The month's latest run, finished or not. */
  Optional<Run> find(YearMonth month);

  boolean hasChunksLeft(Run run);

  /** Puts a run in the place of the month's last. */
  void start(Run run, List<Chunk> chunks);

  /** Offers the finished chunks once more, after all the others. */
  void reopen(Run run);

  /**
   * Takes a chunk that nobody is working on. It is finished if this transaction commits, and free
   * again if it does not. When all that are left are taken, this waits to see which becomes of
   * them.
   */
  Optional<Chunk> claim(Run run);

  void remove(YearMonth month);
}
