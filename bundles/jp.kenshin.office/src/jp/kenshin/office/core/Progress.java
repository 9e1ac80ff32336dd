package jp.kenshin.office.core;

import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;

/** Hears how long work is going, and can ask it to stop. Never interrupt a thread instead. */
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  /** The total is 0 where it is not known. */
  void report(Text task, long done, long total);

  default boolean isCancelled() {
    return false;
  }

  /** Reports, and ends the work with a refusal if it was cancelled. */
  default void step(Text task, long done, long total) {
    report(task, done, total);
    if (isCancelled()) {
      throw Refusal.of("中止しました", "Cancelled");
    }
  }
}
