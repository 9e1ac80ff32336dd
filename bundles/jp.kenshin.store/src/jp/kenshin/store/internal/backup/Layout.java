package jp.kenshin.store.internal.backup;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Pattern;
import jp.kenshin.office.core.Digests;

/**
 * The parts of a backup. The checksum is the ZIP's comment, which ends the file, so it covers every
 * other byte and any ZIP tool can still open the file.
 */
final class Layout {
  static final String MANIFEST = "kenshin-backup.txt";
  static final String FILES = "files/";
  static final String COMMENT = "Kenshin backup, sha256:";
  static final int SUM_LENGTH = 64;

  /** What a backup carries of the data folder, beside the database. */
  static final Pattern CARRIED =
      Pattern.compile("DEMO\\.txt|tariffs/(installed|retired)/[^/\\\\:]+\\.(jar|removed)");

  private Layout() {}

  static String entryOf(String table) {
    return "tables/" + table + ".tsv";
  }

  /** Of all but the place where the sum itself goes. */
  static String sumOf(RandomAccessFile file) throws IOException {
    MessageDigest digest = Digests.sha256();
    byte[] buffer = new byte[1 << 16];
    file.seek(0);
    for (long left = file.length() - SUM_LENGTH; left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      file.readFully(buffer, 0, length);
      digest.update(buffer, 0, length);
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
