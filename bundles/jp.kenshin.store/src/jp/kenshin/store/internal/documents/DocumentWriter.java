package jp.kenshin.store.internal.documents;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.DeflaterOutputStream;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Party;
import jp.kenshin.office.documents.Section;
import jp.kenshin.office.documents.Table;

/** Packs and compresses a document for {@link DocumentReader}. Archives fix this form. */
final class DocumentWriter {
  static final String FORMAT = "1";

  private final List<String> parts = new ArrayList<>(List.of(FORMAT));

  private DocumentWriter() {}

  static byte[] pack(Document document) {
    DocumentWriter writer = new DocumentWriter();
    writer.document(document);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(Packing.pack(writer.parts).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void document(Document document) {
    words(document.number(), document.issued().toString());
    text(document.title());
    text(document.mark());
    party(document.issuer());
    party(document.recipient());
    text(document.greeting());
    list(document.keyFigures(), this::figure);
    list(document.sections(), this::section);
  }

  private void section(Section section) {
    if (section instanceof Table table) {
      titled("table", table.title());
      list(table.columns(), this::column);
      list(table.rows(), this::row);
    } else if (section instanceof Section.Facts facts) {
      titled("facts", facts.title());
      list(facts.figures(), this::figure);
    } else if (section instanceof Section.Notes notes) {
      titled("notes", notes.title());
      list(notes.paragraphs(), this::text);
    } else if (section instanceof Section.Chart chart) {
      titled("chart", chart.title());
      list(chart.bars(), this::bar);
    } else {
      Section.Beside pair = (Section.Beside) section;
      words("beside");
      list(pair.left(), this::section);
      list(pair.right(), this::section);
    }
  }

  private void titled(String kind, Text title) {
    words(kind);
    text(title);
  }

  private void party(Party party) {
    words(party.name(), party.postalCode(), party.address());
    list(party.details(), this::text);
  }

  private void figure(Figure figure) {
    text(figure.label());
    text(figure.value());
  }

  private void column(Table.Column column) {
    text(column.heading());
    words(column.style().name(), Integer.toString(column.share()));
  }

  private void row(Table.Row row) {
    list(row.cells(), this::text);
    words(Boolean.toString(row.isTotal()));
  }

  private void bar(Section.Bar bar) {
    text(bar.label());
    text(bar.group());
    words(bar.value().isEmpty() ? "" : Long.toString(bar.value().getAsLong()));
  }

  private void text(Text text) {
    words(text.in(Language.JA), text.in(Language.EN));
  }

  private <T> void list(List<T> items, Consumer<T> writer) {
    words(Integer.toString(items.size()));
    items.forEach(writer);
  }

  private void words(String... words) {
    Collections.addAll(parts, words);
  }
}
