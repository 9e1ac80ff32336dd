package jp.kenshin.exchange.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Decodes a file in one pass. ASCII is the same in every encoding but UTF-16, so the choice waits
 * for the first other byte, however deep in the file, and is made on the bytes that follow it. From
 * there on, a byte that does not fit is refused, never replaced.
 */
public final class DecodingReader extends Reader {
  private static final int WINDOW_BYTES = 256 << 10;
  private static final int CONTEXT_BYTES = 1;

  /** The signs that EUC-JP's table maps to other code points than Windows does, and Windows's. */
  private static final String EUC_SIGNS = "\u301C\u2212\u2016\u2014\u00A2\u00A3\u00AC";

  private static final String WINDOWS_SIGNS = "\uFF5E\uFF0D\u2225\u2015\uFFE0\uFFE1\uFFE2";

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(WINDOW_BYTES).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(16 << 10).limit(0);
  private @Nullable Encoding encoding;
  private CharsetDecoder decoder = StandardCharsets.US_ASCII.newDecoder();
  private boolean isExhausted;
  private @Nullable Text doubt;

  /** A byte-order mark outranks the stated encoding. */
  public DecodingReader(InputStream in, Optional<Encoding> stated) throws IOException {
    this.in = in;
    refill(0);
    EncodingDetector.marked(bytes).or(() -> stated).ifPresent(this::use);
    if (decode() && chars.get(0) == '\uFEFF') {
      chars.get();
    }
  }

  @Override
  @NonNullByDefault({})
  public int read(char[] into, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** What the user should check about an encoding that was found, not stated. */
  public Optional<Text> doubt() {
    Text found = doubt;
    return found == null ? Optional.empty() : Optional.of(found);
  }

  /** Chinese and Korean code pages use EUC-JP's bytes, for other characters. */
  private void detect() {
    use(EncodingDetector.of(ByteBuffer.wrap(bytes.array(), 0, bytes.limit()), isExhausted));
    if (encoding == Encoding.EUC_JP) {
      String start = Encoding.EUC_JP.charset().decode(bytes.duplicate()).toString();
      doubt =
          Text.of(
              "EUC-JP として読みました（「{0}」）。文字化けしていれば「CSV UTF-8」で保存して取り込み直してください",
              "it was read as EUC-JP (\"{0}\"); if that is garbled, save it as \"CSV UTF-8\" and import it again",
              Excerpts.of(start.lines().findFirst().orElse("")));
    }
  }

  /** What precedes a bad byte is handed over first, so that the caller knows the row. */
  private boolean decode() throws IOException {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, isExhausted);
      if (chars.position() > 0 || isExhausted && result.isUnderflow()) {
        break;
      }
      Encoding known = encoding;
      if (result.isUnderflow()) {
        refill(0);
      } else if (known == null) {
        refill(Math.min(CONTEXT_BYTES, bytes.position()));
        detect();
      } else {
        chars.limit(0);
        throw Refusal.of(
            "{0} として読めないバイトがあります。文字コードの混在か破損です。「CSV UTF-8」で保存し直してください",
            "some bytes are not {0}: the encoding is mixed or the file is damaged;"
                + " save it again as \"CSV UTF-8\"",
            known);
      }
    }
    chars.flip();
    if (encoding == Encoding.EUC_JP) {
      useWindowsSigns();
    }
    return chars.hasRemaining();
  }

  private void useWindowsSigns() {
    for (int at = 0; at < chars.limit(); at++) {
      int sign = chars.get(at) < 0x80 ? -1 : EUC_SIGNS.indexOf(chars.get(at));
      if (sign >= 0) {
        chars.put(at, WINDOWS_SIGNS.charAt(sign));
      }
    }
  }

  private void use(Encoding found) {
    encoding = found;
    decoder = found.charset().newDecoder();
  }

  /** Fills the window, keeping this many bytes that were already decoded at its start. */
  private void refill(int kept) throws IOException {
    bytes.position(bytes.position() - kept).compact();
    int wanted = bytes.remaining();
    int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
    isExhausted = count < wanted;
    bytes.limit(bytes.position() + count).position(kept);
  }
}
