package jp.kenshin.store.internal.documents;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.zip.InflaterInputStream;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Party;
import jp.kenshin.office.documents.Section;
import jp.kenshin.office.documents.Table;

/** Reads what {@link DocumentWriter} packed. */
final class DocumentReader {
  private final Iterator<String> parts;

  private DocumentReader(String packed) {
    parts = Packing.unpack(packed).iterator();
  }

  static Document unpack(byte[] bytes) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      return new DocumentReader(new String(in.readAllBytes(), StandardCharsets.UTF_8)).document();
    } catch (IOException e) {
      throw new Refusal(
          Text.of(
              "保管されている書類が壊れています。バックアップから復元してください", "A filed document is damaged; restore a backup"),
          e);
    }
  }

  private Document document() throws IOException {
    if (!word().equals(DocumentWriter.FORMAT)) {
      throw new IOException("Unknown format of a document");
    }
    return new Document(
        word(),
        LocalDate.parse(word()),
        text(),
        text(),
        party(),
        party(),
        text(),
        list(this::figure),
        list(this::section));
  }

  private Section section() {
    String kind = word();
    return switch (kind) {
      case "table" -> new Table(text(), list(this::column), list(this::row));
      case "facts" -> new Section.Facts(text(), list(this::figure));
      case "notes" -> new Section.Notes(text(), list(this::text));
      case "chart" -> new Section.Chart(text(), list(this::bar));
      case "beside" -> new Section.Beside(list(this::section), list(this::section));
      default -> throw new IllegalArgumentException("Unknown kind of section: " + kind);
    };
  }

  private Party party() {
    return new Party(word(), word(), word(), list(this::text));
  }

  private Figure figure() {
    return new Figure(text(), text());
  }

  private Table.Column column() {
    return new Table.Column(text(), Table.Style.valueOf(word()), Integer.parseInt(word()));
  }

  private Table.Row row() {
    return new Table.Row(list(this::text), Boolean.parseBoolean(word()));
  }

  private Section.Bar bar() {
    Text label = text();
    Text group = text();
    String value = word();
    return new Section.Bar(
        label,
        group,
        value.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(value)));
  }

  private Text text() {
    return Text.of(word(), word());
  }

  private <T> List<T> list(Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = Integer.parseInt(word()); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }

  private String word() {
    return parts.next();
  }
}
