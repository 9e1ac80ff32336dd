package jp.kenshin.office.core;

import java.time.Instant;
import java.util.List;
import java.util.SortedMap;

/**
 * What a backup holds.
 *
 * @param format the format of its data
 * @param rows by table
 * @param files the data folder's own, by their paths within it
 * @param sha256 of the whole file but for its last 64 bytes, which are this sum
 */
public record BackupContents(
    int format, Instant made, SortedMap<String, Long> rows, List<String> files, String sha256) {
  public long totalRows() {
    return rows.values().stream().mapToLong(Long::longValue).sum();
  }
}
