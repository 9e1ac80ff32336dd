package jp.kenshin.exchange.internal.grid;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import jp.kenshin.exchange.cell.Words;
import jp.kenshin.exchange.internal.xml.XmlCursor;
import jp.kenshin.kernel.field.FieldRefusal;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.Problem;

/** An element's text, with its place for a message. An element that is absent has the text "". */
record Tag(String name, String text, int line) {
  static final Tag ABSENT = new Tag("", "", 0);

  /** The current element, which must be the first of its name in its record. */
  static Tag read(XmlCursor xml, Tag earlier) throws IOException {
    String name = xml.name();
    int line = xml.line();
    Tag tag = new Tag(name, Words.trim(xml.text()), line);
    if (earlier.isGiven() && !earlier.text.equals(tag.text)) {
      throw repeated(name, line);
    }
    return tag;
  }

  static Refusal repeated(String name, int line) {
    return Refusal.of(
        "{0} 行目の {1} が、同じレコード内で別の値と重複しています。入手し直してください",
        "{1} on line {0} repeats in its record with another value; get the file again", line, name);
  }

  boolean isGiven() {
    return !text.isEmpty();
  }

  /** What the parser makes of the text; or nothing, after rejecting it. */
  <T> Optional<T> parse(Batch batch, Function<String, T> parser) {
    try {
      return isGiven() ? Optional.of(parser.apply(text)) : Optional.empty();
    } catch (FieldRefusal refusal) {
      reject(batch, refusal.reason());
      return Optional.empty();
    }
  }

  void reject(Batch batch, Text cure) {
    batch.reject(new Problem(line, name, text, cure));
  }
}
