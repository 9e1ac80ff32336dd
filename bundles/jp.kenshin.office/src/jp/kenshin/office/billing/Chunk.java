package jp.kenshin.office.billing;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Transaction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The contracts that one transaction bills.
 *
 * @param after the id before the first; empty for the first chunk
 * @param last the last id; null for the last chunk
 */
public record Chunk(String after, @Nullable String last) {
  /** With a year of history, more would make H2 write a chunk out before it commits, and again. */
  static final int SIZE = 250;

  /** Chunks that together hold every contract, also those added later. */
  public static List<Chunk> cut(Transaction tx) {
    List<Chunk> chunks = new ArrayList<>();
    String after = "";
    for (String last : tx.store(ContractStore.class).everyNthId(SIZE)) {
      chunks.add(new Chunk(after, last));
      after = last;
    }
    chunks.add(new Chunk(after, null));
    return chunks;
  }
}
