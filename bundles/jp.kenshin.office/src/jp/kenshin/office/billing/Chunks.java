package jp.kenshin.office.billing;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import jp.kenshin.office.core.Transaction;

/** Hands out the chunks of one run to its workers. Safe to share between threads. */
public interface Chunks {
  /** The next chunk, for this transaction to bill; empty when none is left. */
  Optional<Chunk> claim(Transaction tx);

  /** Offers a chunk again, as its transaction was undone. */
  void giveBack(Chunk chunk);

  /** Chunks that no other process knows of. */
  static Chunks local(List<Chunk> all) {
    Deque<Chunk> left = new ConcurrentLinkedDeque<>(all);
    return new Chunks() {
      @Override
      public Optional<Chunk> claim(Transaction tx) {
        return Optional.ofNullable(left.pollFirst());
      }

      @Override
      public void giveBack(Chunk chunk) {
        left.addFirst(chunk);
      }
    };
  }
}
