package jp.kenshin.exchange.internal.xml;

import java.io.IOException;
import java.io.Reader;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Stops the parser before it gathers an endless tag or comment in memory, or starts on a DOCTYPE.
 */
final class GuardedReader extends Reader {
  private static final String DOCTYPE = "<!DOCTYPE";

  private final Reader in;
  private int sinceEvent;
  private int doctypeMatched;
  private boolean hasBegun;
  private boolean isInProlog = true;

  GuardedReader(Reader in) {
    this.in = in;
  }

  /** The parser has got through another token. */
  void tokenEnded() {
    sinceEvent = 0;
  }

  /** From the root element on, the parser itself takes a DOCTYPE for damage. */
  void prologEnded() {
    isInProlog = false;
  }

  @Override
  @NonNullByDefault({})
  public int read(char[] into, int offset, int length) throws IOException {
    int count = hasBegun ? in.read(into, offset, length) : readPastBlanks(into, offset, length);
    sinceEvent += count;
    if (sinceEvent > Limits.XML_TOKEN_CHARACTERS) {
      throw Limits.exceeded(
          Text.of("XML のタグやコメントの文字数", "the length of an XML tag or comment"),
          Limits.XML_TOKEN_CHARACTERS);
    }
    for (int at = offset; isInProlog && at < offset + count; at++) {
      refuseDoctype(into[at]);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** The parser allows nothing before the XML declaration, where editors leave empty lines. */
  private int readPastBlanks(char[] into, int offset, int length) throws IOException {
    for (int count = in.read(into, offset, length);
        count > 0;
        count = in.read(into, offset, length)) {
      int blank = 0;
      while (blank < count && into[offset + blank] <= ' ') {
        blank++;
      }
      if (blank < count) {
        hasBegun = true;
        System.arraycopy(into, offset + blank, into, offset, count - blank);
        return count - blank;
      }
    }
    return -1;
  }

  private void refuseDoctype(char c) {
    doctypeMatched = c == DOCTYPE.charAt(doctypeMatched) ? doctypeMatched + 1 : c == '<' ? 1 : 0;
    if (doctypeMatched == DOCTYPE.length()) {
      throw Refusal.of(
          "DOCTYPE（DTD・外部実体）のある XML は取り込めません。配布されたままのファイルを使ってください",
          "XML with a DOCTYPE (a DTD or external entities) is not read; use the file as it was issued");
    }
  }
}
