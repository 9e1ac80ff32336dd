package jp.kenshin.exchange.internal.xlsx;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import org.eclipse.jdt.annotation.Nullable;

/** A workbook's table of strings. It grows with the rows, so it is kept in temporary files. */
final class SharedStrings implements Closeable {
  private static final int CACHED = 1024;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Cached(int index, String text) {}

  private final FileChannel texts = temporary();
  private final FileChannel offsets = temporary();
  private final @Nullable Cached[] cache = new @Nullable Cached[CACHED];
  private int count;

  SharedStrings() throws IOException {}

  /** The text of a string item, without the furigana that Japanese Excel stores beside it. */
  static String item(XmlCursor xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("rPh")) {
        xml.skip();
      } else if (xml.name().equals("t")
          && text.append(xml.text()).length() > Limits.CELL_CHARACTERS) {
        throw Limits.cellTooLong();
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @SuppressWarnings("resource") // Closing the streams would close the files.
  void load(XmlCursor xml) throws IOException {
    OutputStream textsOut = new BufferedOutputStream(Channels.newOutputStream(texts));
    DataOutputStream offsetsOut =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(offsets)));
    if (offsets.size() > 0) {
      throw Workbook.damaged();
    }
    long offset = 0;
    offsetsOut.writeLong(offset);
    while (xml.nextWithin(0)) {
      if (xml.name().equals("si")) {
        byte[] text = item(xml).getBytes(StandardCharsets.UTF_8);
        textsOut.write(text);
        offset += text.length;
        offsetsOut.writeLong(offset);
        count++;
      }
    }
    textsOut.flush();
    offsetsOut.flush();
  }

  String get(int index) throws IOException {
    if (index >= count) {
      throw Workbook.damaged();
    }
    Cached cached = cache[index % CACHED];
    if (cached == null || cached.index() != index) {
      ByteBuffer ends = read(offsets, (long) index * Long.BYTES, 2 * Long.BYTES);
      long from = ends.getLong(0);
      ByteBuffer text = read(texts, from, (int) (ends.getLong(Long.BYTES) - from));
      cached = new Cached(index, new String(text.array(), StandardCharsets.UTF_8));
      cache[index % CACHED] = cached;
    }
    return cached.text();
  }

  @Override
  public void close() throws IOException {
    try {
      texts.close();
    } finally {
      offsets.close();
    }
  }

  private static ByteBuffer read(FileChannel file, long from, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, from + bytes.position()) < 0) {
        throw Workbook.damaged();
      }
    }
    return bytes;
  }

  private static FileChannel temporary() throws IOException {
    return FileChannel.open(
        Files.createTempFile("kenshin-strings", null),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }
}
