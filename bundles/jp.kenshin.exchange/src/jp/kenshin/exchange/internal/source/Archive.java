package jp.kenshin.exchange.internal.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import jp.kenshin.kernel.text.Text;

/**
 * A ZIP file, read in place. No entry is ever written under its own name, and each is held to its
 * stated size and checksum.
 */
public final class Archive implements Closeable {
  private static final int END_RECORD = 0x06054b50;
  private static final int END_RECORD_64 = 0x06064b50;
  private static final int TAIL_BYTES = 66_000;

  private final ZipFile zip;

  private Archive(ZipFile zip) {
    this.zip = zip;
  }

  /** Opens an archive and takes its unpacked size from the bytes that remain allowed. */
  static Archive open(Path file, Allowance allowance) throws IOException {
    if (indexBytes(file) > Limits.ARCHIVE_INDEX_BYTES) {
      throw Limits.exceeded(
          Text.of("ZIP の目次のバイト数", "the size of the ZIP's index, in bytes,"),
          Limits.ARCHIVE_INDEX_BYTES);
    }
    ZipFile zip = withReadableNames(file);
    try {
      zip.stream().forEach(entry -> allowance.take(entry.getSize()));
      if (zip.stream().map(ZipEntry::getName).distinct().count() < zip.size()) {
        throw new ZipException("two entries have one name");
      }
    } catch (IOException | RuntimeException failure) {
      zip.close();
      throw failure;
    }
    return new Archive(zip);
  }

  /** The names of the files inside, in order. */
  public List<String> names() {
    return zip.stream().filter(e -> !e.isDirectory()).map(ZipEntry::getName).sorted().toList();
  }

  public boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  long size(String name) {
    return zip.getEntry(name).getSize();
  }

  public boolean isWorkbook() {
    return has("xl/workbook.xml");
  }

  /** A document of another office program, which is a ZIP only technically. */
  boolean isOtherDocument() {
    return !isWorkbook() && (has("[Content_Types].xml") || has("META-INF/manifest.xml"));
  }

  public InputStream read(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name + " is missing");
    }
    return new CheckedEntry(zip.getInputStream(entry), entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Japanese Windows writes names in CP932 without saying so. */
  private static ZipFile withReadableNames(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), Encoding.CP932.charset());
    }
  }

  /** ZipFile loads the whole index, so its size is read from the end record first. */
  private static long indexBytes(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] bytes = new byte[(int) Math.min(TAIL_BYTES, in.length())];
      in.seek(in.length() - bytes.length);
      in.readFully(bytes);
      ByteBuffer tail = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      int end = bytes.length - 22;
      while (end >= 0 && tail.getInt(end) != END_RECORD) {
        end--;
      }
      if (end < 0) {
        throw new ZipException("its end is missing");
      }
      int end64 = end - 76;
      return end64 >= 0 && tail.getInt(end64) == END_RECORD_64
          ? tail.getLong(end64 + 40)
          : Integer.toUnsignedLong(tail.getInt(end + 12));
    }
  }
}
