package jp.kenshin.office.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import jp.kenshin.office.core.Digests;
import jp.kenshin.office.core.Packing;

/**
 * A closed accounting month, which closes all before it too.
 *
 * @param entries how many were booked since the closing before
 * @param seal a digest of those entries
 * @param hash of this closing and all earlier ones: what an accountant writes down
 */
public record Closing(
    YearMonth month, LocalDate closedOn, String user, long entries, String seal, String hash) {
  /** The setting that repeats the latest hash, so that a deleted last closing shows. */
  static final String ANCHOR = "books.closing";

  static Closing after(
      String previousHash, YearMonth month, LocalDate closedOn, String user, Seal seal) {
    Closing open = new Closing(month, closedOn, user, seal.entries(), seal.digest(), "");
    return new Closing(
        month, closedOn, user, open.entries, open.seal, open.hashAfter(previousHash));
  }

  String hashAfter(String previousHash) {
    return Digests.of(
        Packing.pack(
            List.of(
                previousHash,
                month.toString(),
                closedOn.toString(),
                user,
                Long.toString(entries),
                seal)));
  }
}
