package jp.kenshin.office.core;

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

  @Override
  void close();
}
