package jp.kenshin.exchange.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An entry's bytes, checked as they pass: ZipFile itself would hand over damaged data. */
final class CheckedEntry extends InputStream {
  private final InputStream in;
  private final ZipEntry entry;
  private final CRC32 checksum = new CRC32();
  private long size;

  CheckedEntry(InputStream in, ZipEntry entry) {
    this.in = in;
    this.entry = entry;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  @NonNullByDefault({})
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count > 0) {
      checksum.update(into, offset, count);
      size += count;
    }
    boolean isComplete = count < 0 || size >= entry.getSize();
    if (isComplete && (size != entry.getSize() || checksum.getValue() != entry.getCrc())) {
      throw new ZipException(entry.getName() + " does not match its checksum");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
