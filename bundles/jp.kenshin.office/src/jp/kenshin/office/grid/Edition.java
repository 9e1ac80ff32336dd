package jp.kenshin.office.grid;

import java.time.LocalDate;

/**
 * Which issue of the confirmed usage a file is.
 *
 * @param serial the revision followed by the split number, as the file's name has them
 */
public record Edition(LocalDate readingDate, String serial) implements Comparable<Edition> {
  @Override
  public int compareTo(Edition other) {
    int byDate = readingDate.compareTo(other.readingDate);
    return byDate != 0 ? byDate : serial.compareTo(other.serial);
  }
}
