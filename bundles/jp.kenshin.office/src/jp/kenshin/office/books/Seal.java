package jp.kenshin.office.books;

import java.math.BigInteger;
import jp.kenshin.office.core.Digests;

/** A digest of a set of entries that does not depend on their order: the sum of their hashes. */
final class Seal {
  private static final int HEX = 16;

  private BigInteger sum = BigInteger.ZERO;
  private long entries;

  void add(String hash) {
    // Hashed again, so that a damaged value, which may be no number, still changes the sum.
    sum = sum.add(new BigInteger(Digests.of(hash), HEX));
    entries++;
  }

  long entries() {
    return entries;
  }

  String digest() {
    return Digests.of(entries + ":" + sum.toString(HEX));
  }
}
