package jp.kenshin.office.grid;

import java.time.LocalDate;

/**
 * Which issue of the confirmed usage a file is.
 *
 * @param serial the revision followed by the split number, as the file's name has them
 */
public record Edition(LocalDate readingDate, String serial) implements Comparable<Edition> {
  private static final int REVISION_DIGITS = 2;

  @Override
  public int compareTo(Edition other) {
    int byDate = readingDate.compareTo(other.readingDate);
    return byDate != 0 ? byDate : serial.compareTo(other.serial);
  }

  /** The order of two editions' revisions; the splits of one revision are equal. */
  int compareRevisions(Edition other) {
    return withoutSplit().compareTo(other.withoutSplit());
  }

  private Edition withoutSplit() {
    return new Edition(
        readingDate, serial.substring(0, Math.min(serial.length(), REVISION_DIGITS)));
  }
}
