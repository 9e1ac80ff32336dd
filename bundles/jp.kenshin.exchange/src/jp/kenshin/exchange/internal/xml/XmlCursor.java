package jp.kenshin.exchange.internal.xml;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import jp.kenshin.exchange.internal.source.DecodingReader;
import jp.kenshin.exchange.internal.source.Encoding;
import jp.kenshin.exchange.internal.source.Limits;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import org.eclipse.jdt.annotation.Nullable;

/** Walks the elements of an XML document by their local names. A DOCTYPE is refused. */
public final class XmlCursor implements Closeable {
  private final GuardedReader source;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** The bytes decide the encoding: a file saved again often keeps a declaration that is wrong. */
  public XmlCursor(InputStream in, Optional<Encoding> stated) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    source = new GuardedReader(new DecodingReader(in, stated));
    try {
      xml = factory.createXMLStreamReader(source);
    } catch (XMLStreamException failure) {
      throw malformed(failure);
    }
  }

  /** How many elements are open. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element inside the one that was opened at this depth; 0 is the document. */
  public boolean nextWithin(int parentDepth) throws IOException {
    while (depth >= parentDepth && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  public String name() {
    return xml.getLocalName();
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** The current element's attribute, or "". */
  public String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** The current element's text. It moves to the element's end. */
  public String text() throws IOException {
    return characters().toString();
  }

  /** The same text in a buffer that the next call uses again. */
  public CharSequence characters() throws IOException {
    text.setLength(0);
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (text.length() > Limits.CELL_CHARACTERS) {
          throw Limits.exceeded(Text.of("値の文字数", "the length of a value"), Limits.CELL_CHARACTERS);
        }
      }
    }
    return text;
  }

  /** Moves to the current element's end. */
  public void skip() throws IOException {
    for (int own = depth; depth >= own; ) {
      advance();
    }
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private int advance() throws IOException {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException failure) {
      throw malformed(failure);
    }
    source.tokenEnded();
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> enter();
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(xml.getPITarget());
      default -> {}
    }
    return event;
  }

  private void enter() {
    source.prologEnded();
    if (++depth > Limits.XML_DEPTH) {
      throw Limits.exceeded(Text.of("XML の階層の深さ", "the depth of the XML"), Limits.XML_DEPTH);
    }
    count(qualified(xml.getPrefix(), xml.getLocalName()));
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      count(qualified(xml.getAttributePrefix(at), xml.getAttributeLocalName(at)));
    }
    for (int at = 0; at < xml.getNamespaceCount(); at++) {
      count(xml.getNamespacePrefix(at) + "=" + xml.getNamespaceURI(at));
    }
  }

  private static String qualified(@Nullable String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ':' + name;
  }

  /** The parser keeps every name that it has met. */
  private void count(String name) {
    if (!names.contains(name) && names.add(name) && names.size() > Limits.XML_NAMES) {
      throw Limits.exceeded(
          Text.of("XML の名前の種類", "the number of different XML names"), Limits.XML_NAMES);
    }
  }

  private static Refusal malformed(XMLStreamException failure) throws IOException {
    if (failure.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    String message = String.valueOf(failure.getMessage());
    return Refusal.of(
        "XML が壊れているか、途中で切れています。入手し直してください（{0}）",
        "the XML is damaged or cut short; get the file again ({0})",
        message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", ""));
  }
}
